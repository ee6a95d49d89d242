package org.porebound.dg;

/**
 * A phase at one Gauss point of a face, seen from one side, and the derivatives of the flux there
 * by what that side holds. Quantities along the normal include the area of the point.
 */
final class Trace {
  double saturation;
  double density;

  /** d·n = −ρ K (∇P − ρ g)·n, times this side's share of the average. */
  double drive;

  /** The derivative of the drive by the pressure at the point, through the density. */
  double driveSlope;

  /** The derivative of the flux by K∇P·n. */
  double byGradient;

  double byPressure;
  double bySaturation;

  void set(PhaseFields phase, double p, double s, double gradient, double gravity) {
    double rho = phase.density(p);
    double weight = rho * gravity;
    saturation = s;
    density = rho;
    drive = rho * (weight - gradient);
    driveSlope = phase.densitySlope * (weight + weight - gradient);
  }

  /** Records the derivatives of a flux that is a mobility times the drive, plus something else. */
  void carriedWith(double mobility, double restByPressure) {
    byGradient = -mobility * density;
    byPressure = mobility * driveSlope + restByPressure;
  }
}
