package org.porebound.laws;

import org.porebound.api.law.Curve;

/** x<sup>p</sup> for x from 0. Small whole exponents multiply, which is far quicker than pow. */
final class Power implements Curve {
  private static final int MOST_FACTORS = 16;

  private final double exponent;
  private final boolean whole;

  Power(double exponent) {
    this.exponent = exponent;
    whole = exponent == Math.rint(exponent) && exponent >= 1 && exponent <= MOST_FACTORS;
  }

  @Override
  public double value(double x) {
    return raise(x, exponent);
  }

  @Override
  public double slope(double x) {
    return exponent * raise(x, exponent - 1);
  }

  private double raise(double x, double power) {
    if (!whole) {
      return Math.pow(x, power);
    }
    double product = 1;
    for (int factors = (int) power; factors > 0; factors--) {
      product *= x;
    }
    return product;
  }
}
