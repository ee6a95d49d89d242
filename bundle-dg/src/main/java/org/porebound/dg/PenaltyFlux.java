package org.porebound.dg;

import org.porebound.api.model.Phase;

/**
 * The paper's flux: λ(S upstream of the old drive) {d}·n + (σ / h) [X], where X is the pressure for
 * the non-wetting phase and the saturation for the wetting one.
 */
record PenaltyFlux(double sigma) implements EdgeFlux {
  private static final double BOUNDARY_FACTOR = 10;

  @Override
  public double share(double own, double other) {
    return 0.5;
  }

  @Override
  public double interiorPenalty(double inside, double outside) {
    return sigma;
  }

  @Override
  public double boundaryPenalty(double inside) {
    return BOUNDARY_FACTOR * sigma;
  }

  @Override
  public double interior(PhaseFields phase, FacePoint point, Trace inside, Trace outside) {
    double drive = inside.drive + outside.drive;
    double mobility = point.upstreamMobility(phase, inside, outside, point.oldDirection, drive);
    if (phase.phase == Phase.WETTING) {
      inside.carriedWith(mobility, 0);
      outside.carriedWith(mobility, 0);
      inside.bySaturation += point.penalty;
      outside.bySaturation -= point.penalty;
      return mobility * drive + point.penalty * (inside.saturation - outside.saturation);
    }
    inside.carriedWith(mobility, point.penalty);
    outside.carriedWith(mobility, -point.penalty);
    return mobility * drive + point.penalty * point.pressureJump;
  }

  @Override
  public double boundary(PhaseFields phase, FacePoint point, Trace inside) {
    if (phase.phase == Phase.WETTING) {
      return wettingBoundary(phase, point, inside);
    }
    double mobility = point.boundaryMobility(phase, inside, false, inside.drive);
    inside.carriedWith(mobility, 0);
    return mobility * inside.drive + point.penalty * point.pressureJump;
  }

  @Override
  public double boundaryByJump(PhaseFields phase, FacePoint point, Trace inside) {
    return phase.phase == Phase.WETTING ? 0 : point.penalty;
  }

  /** Water crosses at the boundary's density and, where one is given, its saturation. */
  private static double wettingBoundary(PhaseFields phase, FacePoint point, Trace inside) {
    double densityRatio = phase.density(point.boundaryPressure) / inside.density;
    double drive = densityRatio * inside.drive;
    double mobility = point.boundaryMobility(phase, inside, true, drive);
    inside.carriedWith(
        mobility * densityRatio, -mobility * drive * phase.densitySlope / inside.density);
    if (Double.isNaN(point.boundarySaturation)) {
      return mobility * drive;
    }
    inside.bySaturation += point.penalty;
    return mobility * drive + point.penalty * (inside.saturation - point.boundarySaturation);
  }
}
