package org.porebound.laws;

import org.porebound.api.law.Curve;
import org.porebound.api.law.MobileRange;

/** A shape in the effective saturation, times a height, as a curve of the wetting saturation. */
record Scaled(Curve shape, MobileRange range, double height) implements Curve {
  @Override
  public double value(double saturation) {
    return height * shape.value(effective(saturation));
  }

  @Override
  public double slope(double saturation) {
    return height / range.width() * shape.slope(effective(saturation));
  }

  private double effective(double saturation) {
    return (saturation - range.lower()) / range.width();
  }
}
