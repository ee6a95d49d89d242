package org.porebound.laws;

import org.porebound.api.InputException;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.law.Curve;
import org.porebound.api.law.MobileRange;
import org.porebound.api.law.RelativePermeability;

/** The settings that several laws share, and what they do to a raw curve. */
final class Parameters {
  static final Setting WETTING_END = endPoint("wetting");
  static final Setting NONWETTING_END = endPoint("nonwetting");
  static final Setting LAMBDA = Setting.number("lambda", "The pore-size index").atLeast(0.01);
  static final Setting N =
      Setting.number("n", "Van Genuchten's n; m is 1 - 1/n").atLeast(1.01).atMost(100);
  static final Setting LOW =
      Setting.number("low_threshold", "Below this effective saturation the curve is its tangent")
          .atLeast(1e-6)
          .atMost(0.5)
          .withDefault(0.01);
  static final Setting HIGH =
      Setting.number("high_threshold", "Above this effective saturation the slope is kept finite")
          .atLeast(0.5)
          .atMost(0.999_999)
          .withDefault(0.99);

  // Beyond this, products of pressures in the solver overflow.
  private static final double STEEPEST = 1e100;

  private Parameters() {}

  static double m(Settings settings) {
    return 1 - 1 / settings.number(N.key());
  }

  /** Holds two shapes outside the mobile range, and scales them to their end points. */
  static RelativePermeability permeabilities(
      Curve wetting, Curve nonwetting, Settings settings, MobileRange range) {
    return RelativePermeability.of(
        new Scaled(Ends.held(wetting), range, settings.number(WETTING_END.key())),
        new Scaled(Ends.held(nonwetting), range, settings.number(NONWETTING_END.key())));
  }

  /** Continues a shape along its tangents, and scales it to a pressure in Pa. */
  static Curve capillaryPressure(
      Curve shape, double pressure, Settings settings, MobileRange range) {
    double low = settings.number(LOW.key());
    Curve curve = new Scaled(Ends.alongTangents(shape, low), range, pressure);
    if (!(Math.abs(curve.slope(range.lower())) < STEEPEST)) {
      throw new InputException(
          LOW.key(),
          "the curve is too steep to compute with at an effective saturation of "
              + low
              + "; raise this threshold, or check the other values");
    }
    return range.upper() < 1 ? new LevelWhereTrapped(curve, range.upper()) : curve;
  }

  private static Setting endPoint(String phase) {
    return Setting.number(phase + "_end_point", "The greatest " + phase + " relative permeability")
        .above(0)
        .atMost(1)
        .withDefault(1);
  }
}
