package org.porebound.solver.twolevel;

/** Kernels on 6 × 6 blocks that are stored by rows within larger arrays. */
final class Blocks {
  static final int SIZE = 6;
  static final int ENTRIES = SIZE * SIZE;

  private Blocks() {}

  /** Returns a row of a block times a vector. */
  static double dot(
      double[] a, int at, double x0, double x1, double x2, double x3, double x4, double x5) {
    return (a[at] * x0 + a[at + 1] * x1)
        + (a[at + 2] * x2 + a[at + 3] * x3)
        + (a[at + 4] * x4 + a[at + 5] * x5);
  }

  /** y = A x. */
  static void apply(double[] a, int at, double[] x, double[] y) {
    double x0 = x[0];
    double x1 = x[1];
    double x2 = x[2];
    double x3 = x[3];
    double x4 = x[4];
    double x5 = x[5];
    y[0] = dot(a, at, x0, x1, x2, x3, x4, x5);
    y[1] = dot(a, at + 6, x0, x1, x2, x3, x4, x5);
    y[2] = dot(a, at + 12, x0, x1, x2, x3, x4, x5);
    y[3] = dot(a, at + 18, x0, x1, x2, x3, x4, x5);
    y[4] = dot(a, at + 24, x0, x1, x2, x3, x4, x5);
    y[5] = dot(a, at + 30, x0, x1, x2, x3, x4, x5);
  }

  /** D −= L M U, where L and U are in one array and D and M in another. Zero rows of L are many. */
  static void subtractTripleProduct(double[] a, int l, int u, double[] d, int m, int target) {
    for (int row = 0; row < ENTRIES; row += SIZE) {
      double l0 = a[l + row];
      double l1 = a[l + row + 1];
      double l2 = a[l + row + 2];
      double l3 = a[l + row + 3];
      double l4 = a[l + row + 4];
      double l5 = a[l + row + 5];
      if (l0 == 0 && l1 == 0 && l2 == 0 && l3 == 0 && l4 == 0 && l5 == 0) {
        continue;
      }
      double t0 = column(d, m, l0, l1, l2, l3, l4, l5);
      double t1 = column(d, m + 1, l0, l1, l2, l3, l4, l5);
      double t2 = column(d, m + 2, l0, l1, l2, l3, l4, l5);
      double t3 = column(d, m + 3, l0, l1, l2, l3, l4, l5);
      double t4 = column(d, m + 4, l0, l1, l2, l3, l4, l5);
      double t5 = column(d, m + 5, l0, l1, l2, l3, l4, l5);
      int at = target + row;
      d[at] -= column(a, u, t0, t1, t2, t3, t4, t5);
      d[at + 1] -= column(a, u + 1, t0, t1, t2, t3, t4, t5);
      d[at + 2] -= column(a, u + 2, t0, t1, t2, t3, t4, t5);
      d[at + 3] -= column(a, u + 3, t0, t1, t2, t3, t4, t5);
      d[at + 4] -= column(a, u + 4, t0, t1, t2, t3, t4, t5);
      d[at + 5] -= column(a, u + 5, t0, t1, t2, t3, t4, t5);
    }
  }

  /** Inverts a block in place by Gauss-Jordan, with the 2 × 2 block of each node as a pivot. */
  static void invert(double[] a, int at) {
    for (int pivot = 0; pivot < SIZE; pivot += 2) {
      int top = at + SIZE * pivot;
      normalise(a, top, pivot);
      eliminate(a, top, pivot, at + SIZE * ((pivot + 2) % SIZE));
      eliminate(a, top, pivot, at + SIZE * ((pivot + 4) % SIZE));
    }
  }

  private static void normalise(double[] a, int top, int pivot) {
    int p = top + pivot;
    double scale = 1 / (a[p] * a[p + SIZE + 1] - a[p + 1] * a[p + SIZE]);
    double i00 = scale * a[p + SIZE + 1];
    double i01 = -scale * a[p + 1];
    double i10 = -scale * a[p + SIZE];
    double i11 = scale * a[p];
    a[p] = 1;
    a[p + 1] = 0;
    a[p + SIZE] = 0;
    a[p + SIZE + 1] = 1;
    for (int column = 0; column < SIZE; column++) {
      double upper = a[top + column];
      double lower = a[top + SIZE + column];
      a[top + column] = i00 * upper + i01 * lower;
      a[top + SIZE + column] = i10 * upper + i11 * lower;
    }
  }

  private static void eliminate(double[] a, int top, int pivot, int target) {
    int p = target + pivot;
    double f00 = a[p];
    double f01 = a[p + 1];
    double f10 = a[p + SIZE];
    double f11 = a[p + SIZE + 1];
    a[p] = 0;
    a[p + 1] = 0;
    a[p + SIZE] = 0;
    a[p + SIZE + 1] = 0;
    for (int column = 0; column < SIZE; column++) {
      double upper = a[top + column];
      double lower = a[top + SIZE + column];
      a[target + column] -= f00 * upper + f01 * lower;
      a[target + SIZE + column] -= f10 * upper + f11 * lower;
    }
  }

  /** Returns a vector times a column of a block. */
  private static double column(
      double[] a, int at, double x0, double x1, double x2, double x3, double x4, double x5) {
    return (a[at] * x0 + a[at + 6] * x1)
        + (a[at + 12] * x2 + a[at + 18] * x3)
        + (a[at + 24] * x4 + a[at + 30] * x5);
  }
}
