package org.porebound.dg.terms;

import org.porebound.api.law.MobileRange;
import org.porebound.dg.geometry.CellSlope;
import org.porebound.dg.geometry.Vectors;

/**
 * The slopes of saturation that are held during a solve. A cell uses the share θ of its slope: the
 * most, up to 1, that keeps its corners in the mobile range at the present mean. So a cell that has
 * run out of a phase gives none of it away, however long the step.
 */
public final class SaturationSlopes {
  /** A slope that changes no corner by this much is none; its inverse could overflow. */
  private static final double LEAST_RISE = 1e-15;

  // A cell's record: three components; how far they take a corner up and down; θ; and dθ/ds.
  private static final int UP = 3;
  private static final int DOWN = 4;
  private static final int SHARE = 5;
  private static final int SHARE_SLOPE = 6;
  private static final int SIZE = 7;

  /** Whether any slope can be held. If not, a trace is the mean. */
  final boolean sloped;

  private final Space space;

  private final double[] saturation;
  private final double[] records;

  SaturationSlopes(Space space, State state, boolean sloped) {
    this.space = space;

    this.sloped = sloped;
    saturation = state.saturation;
    records = new double[sloped ? Math.multiplyExact(SIZE, space.cells.count) : 0];
  }

  /** Holds a slope in a cell. */
  public void hold(int cell, CellSlope slope) {
    int at = SIZE * cell;
    records[at] = slope.x();
    records[at + 1] = slope.y();
    records[at + 2] = slope.z();
    records[at + UP] = slope.up();
    records[at + DOWN] = slope.down();
  }

  /** Returns θ for a slope that takes corners so far up and down from a mean. */
  public static double shareWithin(MobileRange range, double mean, double up, double down) {
    double above = range.upper() - mean;
    double below = mean - range.lower();
    if (!(above > 0 && below > 0 && up > LEAST_RISE)) {
      return 0;
    }
    double share = above < up ? above / up : 1;
    return below < share * down ? below / down : share;
  }

  /** Finds θ for the present means of some cells. */
  void update(int from, int to) {
    for (int cell = from; sloped && cell < to; cell++) {
      MobileRange range = space.pores.range(cell);
      int at = SIZE * cell;
      double mean = saturation[cell];
      double up = records[at + UP];
      double down = records[at + DOWN];
      double share = shareWithin(range, mean, up, down);
      records[at + SHARE] = share;
      if (share == 0 || share == 1) {
        records[at + SHARE_SLOPE] = 0;
      } else {
        boolean cutAbove = (range.upper() - mean) * down <= (mean - range.lower()) * up;
        records[at + SHARE_SLOPE] = cutAbove ? -1 / up : 1 / down;
      }
    }
  }

  void load(int cell, CellPoint point) {
    if (sloped) {
      int at = SIZE * cell;
      point.slopeX = records[at];
      point.slopeY = records[at + 1];
      point.slopeZ = records[at + 2];
      point.share = records[at + SHARE];
      point.shareSlope = records[at + SHARE_SLOPE];
    }
  }

  /** Returns slope·r, where r is an array's vector from {@code at} on. */
  double rise(int cell, double[] arms, int at) {
    return sloped ? Vectors.dot(records, SIZE * cell, arms, at, space.cells.dimension) : 0;
  }

  /** Returns the trace mean + θ rise. */
  double trace(int cell, double rise) {
    return sloped ? saturation[cell] + records[SIZE * cell + SHARE] * rise : saturation[cell];
  }

  /** Returns the derivative of that by the mean. */
  double traceSlope(int cell, double rise) {
    return sloped ? 1 + records[SIZE * cell + SHARE_SLOPE] * rise : 1;
  }
}
