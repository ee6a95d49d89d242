package org.porebound.dg.step;

import org.porebound.api.law.MobileRange;
import org.porebound.dg.physics.PermeabilityCurves;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.physics.Pores;
import org.porebound.dg.physics.Tangents;
import org.porebound.dg.terms.Outflows;
import org.porebound.dg.terms.State;

/**
 * Guards cell means. A correction is taken as a forecast of the cell's {@link Outflows}, and the
 * saturation goes to where the true curves meet that forecast. This matters most on a steep
 * capillary curve. A mean that leaves the mobile range stops just outside it, since the curves are
 * flat there and would not call it back.
 */
record MeanSafeguard(Pores pores, State state, Vacuum vacuum, Outflows outflows)
    implements Safeguard {
  private static final double OVERSHOOT = 0.02;

  // The curves are as good as straight over a change this small.
  private static final double STRAIGHT = 1e-3;
  private static final double STRAIGHT_IF_CAPILLARY = 1e-6;

  private static final double CLOSE_ENOUGH = 0.02;
  private static final int MOST_TRIES = 20;

  @Override
  public void correct(int cell, double pressureChange, double change) {
    MobileRange range = pores.range(cell);
    double s = state.saturation[cell];
    double straight = state.nonwetting.laws.capillary ? STRAIGHT_IF_CAPILLARY : STRAIGHT;
    double next =
        Safeguard.clamp(
            s + (Math.abs(change) > straight ? meetForecast(cell, s, change) : change),
            s >= range.lower() ? range.lower() - OVERSHOOT : Double.NEGATIVE_INFINITY,
            s <= range.upper() ? range.upper() + OVERSHOOT : Double.POSITIVE_INFINITY);
    move(
        cell,
        pressureChange,
        next,
        state.nonwetting.pressureSlope(cell) * change,
        outflows.capillaryShare(cell));
  }

  @Override
  public void extend(int cell, double share, double earlierPressure, double earlierSaturation) {
    MobileRange range = pores.range(cell);
    PhaseLaws laws = state.nonwetting.laws;
    double s = state.saturation[cell];
    double next =
        Safeguard.clamp(
            s + Safeguard.chop(share * (s - earlierSaturation)),
            Math.min(s, range.lower()),
            Math.max(s, range.upper()));
    double capillaryChange =
        share * (laws.capillaryPressure(cell, s) - laws.capillaryPressure(cell, earlierSaturation));
    // The outflows are those of an earlier Jacobian, which a resumed run would not have.
    double flowing = laws.capillary ? nonwettingFraction(cell, s) : 0;
    move(cell, share * (state.pressure[cell] - earlierPressure), next, capillaryChange, flowing);
  }

  private double nonwettingFraction(int cell, double s) {
    double p = state.pressure[cell];
    double other = state.nonwetting.laws.mobility(pores.rockType[cell], s, p);
    return other / (other + state.wetting.laws.mobility(pores.rockType[cell], s, p));
  }

  /** Where the capillary pressure misses its forecast, p makes up for it in the cell's outflow. */
  private void move(
      int cell,
      double pressureChange,
      double next,
      double capillaryForecast,
      double capillaryShare) {
    double s = state.saturation[cell];
    double before = state.nonwetting.laws.capillaryPressure(cell, s);
    double after = next == s ? before : state.nonwetting.laws.capillaryPressure(cell, next);
    double missed = after - before - capillaryForecast;
    double change = pressureChange - missed * capillaryShare;
    state.raisePressure(cell, vacuum.allowedChange(state.pressure[cell], change, before, after));
    state.saturation[cell] = next;
  }

  /** Newton's method on Φ, kept within a bracket that ends at the largest change. */
  private double meetForecast(int cell, double s, double change) {
    PermeabilityCurves curves = pores.curves(cell);

    Tangents kr = curves.tangentsAt(s);
    double start = outflows.value(cell, s, kr);
    double forecast = outflows.slope(cell, s, kr) * change;
    double near = 0;
    double far = Math.copySign(LARGEST_CHANGE, change);
    boolean bracketed = false;
    double step = Safeguard.chop(change);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double reached =
          (outflows.value(cell, s + step, curves.valuesAt(s + step)) - start) / forecast;
      if (Math.abs(reached - 1) < CLOSE_ENOUGH || (reached < 1 && step == far)) {
        break;
      }
      if (reached < 1) {
        near = step;
      } else {
        far = step;
        bracketed = true;
      }
      double next =
          step
              + (1 - reached)
                  * forecast
                  / outflows.slope(cell, s + step, curves.tangentsAt(s + step));
      step = (next - near) * (far - next) > 0 ? next : bracketed ? (near + far) / 2 : far;
    }
    return step;
  }
}
