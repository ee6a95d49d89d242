package org.porebound.laws;

import org.porebound.api.law.Curve;

/**
 * A capillary pressure that keeps its end value from the top of the mobile range up to s = 1, so
 * that water-filled rock holds back exactly its entry pressure. The rest of the curve follows past
 * s = 1.
 */
record LevelWhereTrapped(Curve curve, double top) implements Curve {
  @Override
  public double value(double saturation) {
    return curve.value(saturation <= top ? saturation : top + Math.max(0, saturation - 1));
  }

  @Override
  public double slope(double saturation) {
    if (saturation <= top) {
      return curve.slope(saturation);
    }
    return saturation <= 1 ? 0 : curve.slope(top + (saturation - 1));
  }
}
