package org.porebound.dg.geometry;

/** A symmetric matrix for each cell, which acts on three components in the plane too. */
final class SymmetricMaps {
  private final boolean plane;
  private final int size;

  /** For each cell xx, xy and yy, and then in space xz, yz and zz. */
  private final double[] entries;

  SymmetricMaps(Cells cells) {
    plane = cells.dimension == 2;
    size = plane ? 3 : 6;
    entries = new double[Math.multiplyExact(size, cells.count)];
  }

  /** Sets a column of a cell's matrix, down to its diagonal. */
  void setColumn(int cell, int axis, double[] column) {
    System.arraycopy(column, 0, entries, size * cell + axis * (axis + 1) / 2, axis + 1);
  }

  double x(int cell, double x, double y, double z) {
    int at = size * cell;
    return entries[at] * x + entries[at + 1] * y + (plane ? 0 : entries[at + 3] * z);
  }

  double y(int cell, double x, double y, double z) {
    int at = size * cell;
    return entries[at + 1] * x + entries[at + 2] * y + (plane ? 0 : entries[at + 4] * z);
  }

  double z(int cell, double x, double y, double z) {
    int at = size * cell;
    return plane ? 0 : entries[at + 3] * x + entries[at + 4] * y + entries[at + 5] * z;
  }
}
