package org.porebound.solver.twolevel;

/** Kernels on 2 × 2 matrices, each four consecutive entries of an array, by rows. */
final class Pairs {
  private Pairs() {}

  /** Copies the 2 × 2 corner that starts at an entry of a 6 × 6 block, or zeros if that is -1. */
  static void load(double[] blocks, int entry, double[] f, int to) {
    boolean absent = entry < 0;
    f[to] = absent ? 0 : blocks[entry];
    f[to + 1] = absent ? 0 : blocks[entry + 1];
    f[to + 2] = absent ? 0 : blocks[entry + Blocks.SIZE];
    f[to + 3] = absent ? 0 : blocks[entry + Blocks.SIZE + 1];
  }

  static void invert(double[] f, int at) {
    double scale = 1 / (f[at] * f[at + 3] - f[at + 1] * f[at + 2]);
    double first = f[at];
    f[at] = scale * f[at + 3];
    f[at + 1] *= -scale;
    f[at + 2] *= -scale;
    f[at + 3] = scale * first;
  }

  /** B = A B. */
  static void premultiply(double[] f, int a, int b) {
    double b0 = f[b];
    double b1 = f[b + 1];
    double b2 = f[b + 2];
    double b3 = f[b + 3];
    f[b] = f[a] * b0 + f[a + 1] * b2;
    f[b + 1] = f[a] * b1 + f[a + 1] * b3;
    f[b + 2] = f[a + 2] * b0 + f[a + 3] * b2;
    f[b + 3] = f[a + 2] * b1 + f[a + 3] * b3;
  }

  /** C −= A B. */
  static void subtractProduct(double[] f, int c, int a, int b) {
    double c0 = f[a] * f[b] + f[a + 1] * f[b + 2];
    double c1 = f[a] * f[b + 1] + f[a + 1] * f[b + 3];
    double c2 = f[a + 2] * f[b] + f[a + 3] * f[b + 2];
    double c3 = f[a + 2] * f[b + 1] + f[a + 3] * f[b + 3];
    f[c] -= c0;
    f[c + 1] -= c1;
    f[c + 2] -= c2;
    f[c + 3] -= c3;
  }

  /** Returns one row, given by its first entry, times a vector. */
  static double dot(double[] f, int row, double x0, double x1) {
    return f[row] * x0 + f[row + 1] * x1;
  }
}
