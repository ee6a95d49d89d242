package org.porebound.dg;

/** A phase along a face, seen from one side: its traces, and the Jacobian's columns for them. */
final class FaceSide {
  /** The shape function of the nearer end of a face at one of its two Gauss points. */
  static final double NEAR = 0.5 + 0.5 / Math.sqrt(3);

  static final double FAR = 1 - NEAR;

  final Trace nearA = new Trace();
  final Trace nearB = new Trace();
  double pressureA;
  double pressureB;

  private int columnA;
  private int columnB;
  private double gradientByA;
  private double gradientByB;

  /**
   * Evaluates the traces of a cell.
   *
   * @param corners from {@code cornersAt} on, the cell's corners at A, at B and opposite
   * @param constants from {@code at} on, what {@link FaceEnds#writeConstants} wrote
   */
  void load(PhaseFields phase, int[] corners, int cornersAt, double[] constants, int at) {
    int a = corners[cornersAt];
    int b = corners[cornersAt + 1];
    int opposite = corners[cornersAt + 2];
    int first = (a + b + opposite) / 3 - 1;
    columnA = 2 * (a - first);
    columnB = 2 * (b - first);
    double pa = phase.pressure[a];
    double pb = phase.pressure[b];
    double pc = phase.pressure[opposite];
    double sa = phase.saturation[a];
    double sb = phase.saturation[b];
    double byA = constants[at];
    double byB = constants[at + 1];
    double gravity = constants[at + 2];
    double gradient = byA * (pa - pc) + byB * (pb - pc);
    pressureA = pa;
    pressureB = pb;
    gradientByA = byA;
    gradientByB = byB;
    nearA.set(phase, towards(pa, pb), towards(sa, sb), gradient, gravity);
    nearB.set(phase, towards(pb, pa), towards(sb, sa), gradient, gravity);
  }

  /** Interpolates at the Gauss point near the first value, keeping a constant exactly. */
  static double towards(double near, double far) {
    return near + FAR * (far - near);
  }

  /**
   * Adds the derivatives of ∫ flux ξ by this side's unknowns to the row of ξ in the cell that the
   * flux leaves, and takes them from that in the cell that it enters. A negative row is passed
   * over.
   *
   * @param testNearA ξ at the point near A, times the scale of its balance; likewise near B
   */
  void addDerivatives(
      double[] entries, int leaves, int enters, double testNearA, double testNearB) {
    double byGradient = testNearA * nearA.byGradient + testNearB * nearB.byGradient;
    double p0 = testNearA * nearA.byPressure;
    double p1 = testNearB * nearB.byPressure;
    double s0 = testNearA * nearA.bySaturation;
    double s1 = testNearB * nearB.bySaturation;
    double pa = byGradient * gradientByA + towards(p0, p1);
    double pb = byGradient * gradientByB + towards(p1, p0);
    double pc = byGradient * (gradientByA + gradientByB);
    double sa = towards(s0, s1);
    double sb = towards(s1, s0);
    int a = columnA;
    int b = columnB;
    int c = Pattern.BLOCK - a - b;
    if (leaves >= 0) {
      entries[leaves + a] += pa;
      entries[leaves + a + 1] += sa;
      entries[leaves + b] += pb;
      entries[leaves + b + 1] += sb;
      entries[leaves + c] -= pc;
    }
    if (enters >= 0) {
      entries[enters + a] -= pa;
      entries[enters + a + 1] -= sa;
      entries[enters + b] -= pb;
      entries[enters + b + 1] -= sb;
      entries[enters + c] += pc;
    }
  }
}
