package org.porebound.verify;

/** A smooth saturation and pressure in the plane, with the derivatives that their sources need. */
interface ExactSolution {
  /** Returns the saturation at a point and a time. */
  Saturation saturation(double[] point, double t);

  /** Returns the pressure at a point and a time. */
  Pressure pressure(double[] point, double t);

  /** A value and its derivatives by t, x and y. */
  record Saturation(double value, double t, double x, double y) {}

  /** A value, its first derivatives, and its second derivatives in space. */
  record Pressure(double value, double t, double x, double y, double xx, double xy, double yy) {}
}
