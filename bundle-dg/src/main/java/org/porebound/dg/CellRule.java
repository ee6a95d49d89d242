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

  double shape(int corner, int point) {
    return corner == point ? far + lean : far;
  }

  /** Interpolates a cell's corner values, in a way that keeps a constant exactly. */
  double valueAt(double[] field, int cell, int point) {
    double here = field[3 * cell + point];
    double a = field[3 * cell] - here;
    double b = field[3 * cell + 1] - here;
    double c = field[3 * cell + 2] - here;
    return here + far * (a + b + c);
  }

  static double mean(double[] field, int cell) {
    return (field[3 * cell] + field[3 * cell + 1] + field[3 * cell + 2]) / 3;
  }
}
