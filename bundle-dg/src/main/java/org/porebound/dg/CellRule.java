package org.porebound.dg;

/**
 * A symmetric three-point rule on a triangle. Point q lies towards corner q, where the shape
 * function of corner i is {@code far + (i == q ? lean : 0)}.
 */
record CellRule(double far, double lean) {
  /** Exact for quadratics. */
  static final CellRule INTERIOR = new CellRule(1.0 / 6, 0.5);

  /** The corners themselves, which lumps a mass matrix. */
  static final CellRule CORNERS = new CellRule(0, 1);

  /** All three points at the centroid. */
  static final CellRule CENTROID = new CellRule(1.0 / 3, 0);

  double shape(int corner, int point) {
    return corner == point ? far + lean : far;
  }

  /** Interpolates at the point towards the first value, in a way that keeps a constant exactly. */
  double towards(double near, double second, double third) {
    return near + far * ((second - near) + (third - near));
  }

  double valueAt(double[] field, int cell, int point) {
    int next = Triangle.next(point);
    return towards(
        field[3 * cell + point], field[3 * cell + next], field[3 * cell + 3 - point - next]);
  }

  static double mean(double[] field, int cell) {
    return (field[3 * cell] + field[3 * cell + 1] + field[3 * cell + 2]) / 3;
  }
}
