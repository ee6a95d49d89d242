package org.porebound.dg.geometry;

import org.porebound.api.mesh.Mesh;

/**
 * A slope in one cell at a time, and what it does to the corners. It has three components in the
 * plane too, which spares the loops a test. One object serves one thread.
 */
public final class CellSlope {
  private final Cells cells;
  private final Mesh mesh;

  /** By corner of the cell at hand: its offset from the centroid. */
  private double[] offsets = new double[3 * 8];

  private int first;
  private int count;
  private double x;
  private double y;
  private double z;
  private double up;
  private double down;

  public CellSlope(Cells cells) {
    this.cells = cells;
    mesh = cells.mesh;
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  /** Returns how far the highest corner lies above the mean. */
  public double up() {
    return up;
  }

  /** Returns how far the lowest corner lies below it. */
  public double down() {
    return down;
  }

  public void flatten() {
    x = 0;
    y = 0;
    z = 0;
    up = 0;
    down = 0;
    count = 0;
  }

  /** Takes a slope in a cell. */
  public void set(int cell, double alongX, double alongY, double alongZ) {
    gather(cell);
    reach(alongX, alongY, alongZ);
  }

  /** Takes the least-squares slope of a cell's corner values. */
  public void read(CornerFields corners, double[] field, int cell) {
    if (corners.isLevel(field, cell)) {
      flatten();
      return;
    }
    gather(cell);
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int i = 1; i < count; i++) {
      double weighed = mesh.cornerWeight(first + i) * (field[first + i] - field[first]);
      sumX += weighed * offsets[3 * i];
      sumY += weighed * offsets[3 * i + 1];
      sumZ += weighed * offsets[3 * i + 2];
    }
    SymmetricMaps inverse = corners.inverseMoments;
    reach(
        inverse.x(cell, sumX, sumY, sumZ),
        inverse.y(cell, sumX, sumY, sumZ),
        inverse.z(cell, sumX, sumY, sumZ));
  }

  /** Writes the corner values of the cell last set, with a mean and a share of the slope. */
  public void write(double mean, double share, double[] field) {
    for (int i = 0; i < count; i++) {
      field[first + i] = mean + share * rise(i);
    }
  }

  private void gather(int cell) {
    first = mesh.firstCorner(cell);
    count = mesh.firstCorner(cell + 1) - first;
    if (offsets.length < 3 * count) {
      offsets = new double[3 * count];
    }
    cells.offsets(cell, offsets);
  }

  private void reach(double alongX, double alongY, double alongZ) {
    x = alongX;
    y = alongY;
    z = alongZ;
    double highest = 0;
    double lowest = 0;
    for (int i = 0; i < count; i++) {
      double rise = rise(i);
      highest = Math.max(highest, rise);
      lowest = Math.min(lowest, rise);
    }
    up = highest;
    down = -lowest;
  }

  private double rise(int i) {
    return x * offsets[3 * i] + y * offsets[3 * i + 1] + z * offsets[3 * i + 2];
  }
}
