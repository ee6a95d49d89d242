package org.porebound.dg;

import org.porebound.api.law.Curve;
import org.porebound.api.law.MobileRange;

/**
 * A capillary pressure that falls ever faster past s = 1, where no real state lies.
 *
 * <p>In a cell that a contact crosses, the non-wetting phase is at rest only if its pressure at the
 * corners below the contact can fall under the entry pressure. With a gentle slope that takes s =
 * 1.5 there, which the limiters undo and the next step does again. This way a little past 1 is
 * enough.
 */
record SteepPastFull(Curve curve, double curvature) implements Curve {
  private static final double STEEPNESS = 20;

  static Curve of(Curve curve, MobileRange range) {
    double half = range.width() / 2;
    double typicalSlope = (curve.value(range.upper() - half) - curve.value(range.upper())) / half;
    return new SteepPastFull(curve, STEEPNESS * typicalSlope);
  }

  @Override
  public double value(double s) {
    return s > 1 ? curve.value(s) - curvature * (s - 1) * (s - 1) : curve.value(s);
  }

  @Override
  public double slope(double s) {
    return s > 1 ? curve.slope(s) - 2 * curvature * (s - 1) : curve.slope(s);
  }
}
