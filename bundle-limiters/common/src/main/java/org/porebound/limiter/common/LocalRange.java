package org.porebound.limiter.common;

/** The values that the surrounding means allow at each corner: what tells slope limiters apart. */
public interface LocalRange {
  /** Takes in the cell means and zones that the other methods answer for, until the next call. */
  void update(double[] means, int[] zones);

  /** Returns the least value allowed at a corner of a cell; it is at most the cell's mean. */
  double least(int cell, int corner);

  /** Returns the greatest value allowed at a corner of a cell; it is at least the cell's mean. */
  double greatest(int cell, int corner);
}
