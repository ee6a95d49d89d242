package org.porebound.api.law;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A continuous function of the wetting saturation. It must be finite for every finite argument,
 * also outside [0, 1], where Newton's method may look, and safe for several threads.
 */
@ConsumerType
public interface Curve {
  /** Returns the value at a wetting saturation. */
  double value(double saturation);

  /** Returns the exact derivative of {@link #value}; at a kink, either one-sided derivative. */
  double slope(double saturation);

  /**
   * Tells whether the curve is level beyond ends of its own, as a table is. A capillary curve that
   * is not is held at its value at the residual saturation, below that.
   */
  default boolean levelsOff() {
    return false;
  }

  /**
   * Returns the saturations, rising, between which a table is straight and beyond which it is
   * level. A scheme may use them to look it up faster. Any other curve has none.
   */
  default double[] knots() {
    return new double[0];
  }

  /** Returns the curve that has one value at every saturation. */
  static Curve constant(double value) {
    return new Curve() {
      @Override
      public double value(double saturation) {
        return value;
      }

      @Override
      public double slope(double saturation) {
        return 0;
      }
    };
  }
}
