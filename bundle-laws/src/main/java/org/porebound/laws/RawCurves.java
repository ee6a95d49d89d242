package org.porebound.laws;

import org.porebound.api.law.Curve;

/** The textbook formulas, in the effective saturation x from 0 to 1. All are dimensionless. */
final class RawCurves {
  private RawCurves() {}

  /** f(1 − x). */
  record Mirrored(Curve curve) implements Curve {
    @Override
    public double value(double x) {
      return curve.value(1 - x);
    }

    @Override
    public double slope(double x) {
      return -curve.slope(1 - x);
    }
  }

  /** (1 − x)² (1 − x<sup>1 + 2/λ</sup>), given that power. */
  record BurdineNonwetting(Power power) implements Curve {
    @Override
    public double value(double x) {
      return (1 - x) * (1 - x) * (1 - power.value(x));
    }

    @Override
    public double slope(double x) {
      return -(1 - x) * (2 * (1 - power.value(x)) + (1 - x) * power.slope(x));
    }
  }

  /** √x (1 − (1 − x<sup>1/m</sup>)<sup>m</sup>)². Its slope is infinite at 1. */
  record MualemWetting(double m) implements Curve {
    @Override
    public double value(double x) {
      double filled = filled(Math.pow(x, 1 / m));
      return Math.sqrt(x) * filled * filled;
    }

    @Override
    public double slope(double x) {
      if (x == 0) {
        return 0;
      }
      double y = Math.pow(x, 1 / m);
      double filled = filled(y);
      return filled * (filled / 2 + 2 * y * (1 - filled) / (1 - y)) / Math.sqrt(x);
    }

    /** 1 − (1 − y)<sup>m</sup>, without cancellation in dry rock. */
    private double filled(double y) {
      return -Math.expm1(m * Math.log1p(-y));
    }
  }

  /** √(1 − x) (1 − x<sup>1/m</sup>)<sup>2m</sup>. Its slope is infinite at 1 if m &lt; 1/4. */
  record MualemNonwetting(double m) implements Curve {
    @Override
    public double value(double x) {
      return Math.sqrt(1 - x) * Math.pow(1 - Math.pow(x, 1 / m), 2 * m);
    }

    @Override
    public double slope(double x) {
      double yOverX = Math.pow(x, 1 / m - 1);
      double empty = 1 - x * yOverX;
      return -Math.sqrt(1 - x) * Math.pow(empty, 2 * m) * (0.5 / (1 - x) + 2 * yOverX / empty);
    }
  }

  /**
   * α p<sub>c</sub> = (x<sup>−1/m</sup> − 1)<sup>1 − m</sup>. Infinite at 0, as is its slope at 1.
   */
  record VanGenuchtenSuction(double m) implements Curve {
    @Override
    public double value(double x) {
      return Math.pow(Math.pow(x, -1 / m) - 1, 1 - m);
    }

    @Override
    public double slope(double x) {
      double y = Math.pow(x, -1 / m);
      return -(1 - m) / m * Math.pow(y - 1, -m) * y / x;
    }
  }
}
