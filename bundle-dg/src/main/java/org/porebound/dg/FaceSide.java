package org.porebound.dg;

/** A phase along a face, seen from one side: its traces, and the Jacobian's columns for them. */
final class FaceSide {
  private static final double NEAR = FaceGeometry.NEAR;
  private static final double FAR = FaceGeometry.FAR;

  final Trace nearA = new Trace();
  final Trace nearB = new Trace();
  double pressureA;
  double pressureB;
  double saturationA;
  double saturationB;

  private int cornerA;
  private int cornerB;
  private double gradientByA;
  private double gradientByB;

  /**
   * Evaluates the traces of a cell on the face between two of its corners.
   *
   * @param at where this side's numbers start in {@link FaceGeometry#constants}
   */
  void load(PhaseFields phase, int cell, int a, int b, double[] constants, int at) {
    cornerA = a;
    cornerB = b;
    double pa = phase.pressure[3 * cell + a];
    double pb = phase.pressure[3 * cell + b];
    double opposite = phase.pressure[3 * cell + 3 - a - b];
    double sa = phase.saturation[3 * cell + a];
    double sb = phase.saturation[3 * cell + b];
    pressureA = pa;
    pressureB = pb;
    saturationA = sa;
    saturationB = sb;
    gradientByA = constants[at];
    gradientByB = constants[at + 1];
    double gradient = gradientByA * (pa - opposite) + gradientByB * (pb - opposite);
    double gravity = constants[at + 2];
    nearA.set(phase, towards(pa, pb), towards(sa, sb), gradient, gravity);
    nearB.set(phase, towards(pb, pa), towards(sb, sa), gradient, gravity);
  }

  /** Interpolates at the Gauss point near the first value, keeping a constant exactly. */
  static double towards(double near, double far) {
    return near + FAR * (far - near);
  }

  /**
   * Adds the derivatives of τ ∫ flux ξ by this side's unknowns.
   *
   * @param firstRow the phase's first row in the block of this side's cell
   * @param rowA the corner of the assembled cell at the face's end A; likewise {@code rowB}
   */
  void addDerivatives(CellRows rows, int firstRow, int rowA, int rowB) {
    double scaleA = rows.stepSize * rows.scale[rowA];
    double scaleB = rows.stepSize * rows.scale[rowB];
    addRow(rows.entries, firstRow + CellRows.NEXT_ROW * rowA, scaleA * NEAR, scaleA * FAR);
    addRow(rows.entries, firstRow + CellRows.NEXT_ROW * rowB, scaleB * FAR, scaleB * NEAR);
  }

  private void addRow(double[] entries, int row, double testNearA, double testNearB) {
    double byGradient = testNearA * nearA.byGradient + testNearB * nearB.byGradient;
    double pa = testNearA * nearA.byPressure;
    double pb = testNearB * nearB.byPressure;
    double sa = testNearA * nearA.bySaturation;
    double sb = testNearB * nearB.bySaturation;
    int a = row + 2 * cornerA;
    int b = row + 2 * cornerB;
    entries[a] += byGradient * gradientByA + NEAR * pa + FAR * pb;
    entries[a + 1] += NEAR * sa + FAR * sb;
    entries[b] += byGradient * gradientByB + FAR * pa + NEAR * pb;
    entries[b + 1] += FAR * sa + NEAR * sb;
    entries[row + 2 * (3 - cornerA - cornerB)] -= byGradient * (gradientByA + gradientByB);
  }
}
