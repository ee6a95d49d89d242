package org.porebound.io.table;

import java.util.Arrays;
import org.porebound.api.law.Curve;

/** Straight lines between points of rising saturation, and constant beyond the ends. */
final class PiecewiseLinear implements Curve {
  private final double[] saturations;
  private final double[] values;
  private final double[] slopes;

  PiecewiseLinear(double[] saturations, double[] values) {
    this.saturations = saturations;
    this.values = values;
    slopes = new double[values.length - 1];
    Arrays.setAll(slopes, i -> (values[i + 1] - values[i]) / (saturations[i + 1] - saturations[i]));
  }

  @Override
  public double value(double saturation) {
    if (saturation <= saturations[0]) {
      return values[0];
    }
    if (saturation >= saturations[slopes.length]) {
      return values[slopes.length];
    }
    int i = segment(saturation);
    return values[i] + slopes[i] * (saturation - saturations[i]);
  }

  @Override
  public double slope(double saturation) {
    return saturation < saturations[0] || saturation > saturations[slopes.length]
        ? 0
        : slopes[segment(saturation)];
  }

  @Override
  public double[] knots() {
    return saturations.clone();
  }

  private int segment(double saturation) {
    int found = Arrays.binarySearch(saturations, saturation);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, slopes.length - 1));
  }
}
