package org.porebound.dg;

/**
 * Our flux: the pressure penalty is part of what is upwinded, and saturation is free to jump.
 *
 * <pre>
 * q = [(k⁻ d⁺ + k⁺ d⁻)·n + η (2 k⁺ k⁻ / h) {ρ} [P]] / (k⁺ + k⁻),   flux = q λ(S upstream of q)
 * </pre>
 */
record UpwindFlux(double eta) implements EdgeFlux {
  @Override
  public double share(double own, double other) {
    return other / (own + other);
  }

  @Override
  public double interiorPenalty(double inside, double outside) {
    return eta * 2 * inside * outside / (inside + outside);
  }

  @Override
  public double boundaryPenalty(double inside) {
    return eta * inside;
  }

  @Override
  public double interior(PhaseFields phase, FacePoint point, Trace inside, Trace outside) {
    double byJump = point.penalty * (inside.density + outside.density) / 2;
    double byDensity = point.penalty * point.pressureJump * phase.densitySlope / 2;
    double q = (inside.drive + outside.drive) + byJump * point.pressureJump;
    double mobility = point.upstreamMobility(phase, inside, outside, q, q);
    inside.carriedWith(mobility, mobility * (byDensity + byJump));
    outside.carriedWith(mobility, mobility * (byDensity - byJump));
    return mobility * q;
  }

  /** q = d·n + η (k / h) ρ (P − g), with the boundary's saturation where q enters. */
  @Override
  public double boundary(PhaseFields phase, FacePoint point, Trace inside) {
    double q = inside.drive + point.penalty * inside.density * point.pressureJump;
    double mobility = point.boundaryMobility(phase, inside, q <= 0, q);
    inside.carriedWith(
        mobility, mobility * point.penalty * phase.densitySlope * point.pressureJump);
    return mobility * q;
  }

  @Override
  public double boundaryByJump(PhaseFields phase, FacePoint point, Trace inside) {
    return -inside.byGradient * point.penalty;
  }
}
