package org.porebound.dg;

import java.util.List;
import org.porebound.api.law.Curve;
import org.porebound.api.law.RelativePermeability;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.RockType;

/**
 * One phase as the terms of the weak form see it. Both phases share every term, because each moves
 * by its own piecewise linear pressure: for the non-wetting one, p + pc(s) at the corners.
 */
final class PhaseFields {
  private static final Curve NO_CAPILLARITY = Curve.constant(0);

  final Phase phase;

  /** The place of this phase's balance at a corner: non-wetting beside p, wetting beside s. */
  final int equation;

  /** The slope of this phase's own saturation with s. */
  final double ownSign;

  private final double ownOffset;
  final double densityAtZero;
  final double densitySlope;

  /** One over the viscosity. */
  final double fluidity;

  /** By rock type. */
  final Curve[] relativePermeability;

  /** By rock type; zero for the wetting phase. */
  final Curve[] capillaryPressure;

  final boolean capillary;
  final double[] wettingPressure;
  final double[] saturation;

  /** This phase's pressure at each corner. */
  final double[] pressure;

  /** The slope of that pressure with s at each corner; empty unless {@link #capillary}. */
  final double[] pressureSlope;

  PhaseFields(Problem problem, Phase phase, double[] wettingPressure, double[] saturation) {
    this.phase = phase;
    this.wettingPressure = wettingPressure;
    this.saturation = saturation;
    boolean wetting = phase == Phase.WETTING;
    Fluid fluid = problem.fluid(phase);
    List<RockType> types = problem.rock().types();
    equation = equationOf(phase);
    ownOffset = wetting ? 0 : 1;
    ownSign = wetting ? 1 : -1;
    densityAtZero = fluid.density();
    densitySlope = fluid.density() * fluid.compressibility();
    fluidity = 1 / fluid.viscosity();
    relativePermeability = new Curve[types.size()];
    capillaryPressure = new Curve[types.size()];
    boolean anyCapillarity = false;
    for (int type = 0; type < types.size(); type++) {
      RelativePermeability curves = types.get(type).relativePermeability();
      relativePermeability[type] = wetting ? curves.wetting() : curves.nonwetting();
      capillaryPressure[type] = wetting ? NO_CAPILLARITY : capillaryCurve(types.get(type));
      anyCapillarity |= types.get(type).capillaryPressure().isPresent();
    }
    capillary = anyCapillarity && !wetting;
    pressure = capillary ? new double[saturation.length] : wettingPressure;
    pressureSlope = new double[capillary ? saturation.length : 0];
  }

  static int equationOf(Phase phase) {
    return phase == Phase.WETTING ? 1 : 0;
  }

  static Curve capillaryCurve(RockType type) {
    return type.capillaryPressure()
        .map(curve -> SteepPastFull.of(curve, type.range()))
        .orElse(NO_CAPILLARITY);
  }

  double ownSaturation(double s) {
    return ownOffset + ownSign * s;
  }

  /** ρ = ρ⁰ (1 + c p), at this phase's own pressure. */
  double density(double ownPressure) {
    return densityAtZero + densitySlope * ownPressure;
  }

  /** λ = kr(s) / μ. */
  double mobility(int rockType, double s) {
    return fluidity * relativePermeability[rockType].value(s);
  }

  double mobilitySlope(int rockType, double s) {
    return fluidity * relativePermeability[rockType].slope(s);
  }

  /** Brings this phase's pressure in some cells up to date with the unknowns. */
  void follow(int[] rockType, int fromCell, int toCell) {
    for (int corner = 3 * fromCell; capillary && corner < 3 * toCell; corner++) {
      Curve curve = capillaryPressure[rockType[corner / 3]];
      pressure[corner] = wettingPressure[corner] + curve.value(saturation[corner]);
      pressureSlope[corner] = curve.slope(saturation[corner]);
    }
  }
}
