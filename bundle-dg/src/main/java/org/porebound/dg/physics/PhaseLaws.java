package org.porebound.dg.physics;

import java.util.List;
import org.porebound.api.law.Curve;
import org.porebound.api.law.PressureCurve;
import org.porebound.api.law.RelativePermeability;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.api.model.RockType;

/**
 * The properties of one phase at a point. The saturation s is always the wetting phase's, and the
 * pressure P is the phase's own.
 */
public final class PhaseLaws {
  /** The place of each phase's balance at a node: non-wetting beside p, wetting beside s. */
  public static final int NONWETTING = 0;

  public static final int WETTING = 1;

  private static final Curve NO_CAPILLARITY = Curve.constant(0);

  public final Phase phase;
  public final int equation;

  /** Whether this phase's pressure differs from the wetting phase's in any rock. */
  public final boolean capillary;

  /** The derivative of this phase's own saturation by s. */
  public final double ownSign;

  public final double surfaceDensity;

  private final double ownOffset;
  private final PressureCurve density;
  private final PressureCurve viscosity;
  private final Rock rock;

  // The usual fluid needs no call to a curve.
  private final boolean linear;
  private final double densityAtZero;
  private final double densitySlope;
  private final boolean constantViscosity;
  private final double fluidity;

  // By rock type.
  private final Curve[] relativePermeability;
  private final Curve[] capillaryPressure;

  /** Takes the laws of a problem, with each capillary curve continued past its ends. */
  public PhaseLaws(Problem problem, Phase phase, CapillaryEnds ends) {
    this.phase = phase;
    boolean wetting = phase == Phase.WETTING;
    Fluid fluid = problem.fluid(phase);
    rock = problem.rock();
    List<RockType> types = rock.types();
    equation = equationOf(phase);
    ownOffset = wetting ? 0 : 1;
    ownSign = wetting ? 1 : -1;
    surfaceDensity = fluid.surfaceDensity();
    density = fluid.densityCurve();
    viscosity = fluid.viscosityCurve();
    linear = fluid.hasLinearDensity();
    densityAtZero = linear ? fluid.density() : Double.NaN;
    densitySlope = linear ? fluid.density() * fluid.compressibility() : Double.NaN;
    constantViscosity = viscosity.isConstant();
    fluidity = constantViscosity ? 1 / fluid.viscosity() : Double.NaN;
    capillary = !wetting && types.stream().anyMatch(type -> type.capillaryPressure().isPresent());
    relativePermeability = new Curve[types.size()];
    capillaryPressure = new Curve[types.size()];
    for (int index = 0; index < types.size(); index++) {
      RockType type = types.get(index);
      RelativePermeability curves = type.relativePermeability();
      relativePermeability[index] = wetting ? curves.wetting() : curves.nonwetting();
      capillaryPressure[index] =
          wetting || type.capillaryPressure().isEmpty()
              ? NO_CAPILLARITY
              : ends.continued(type.capillaryPressure().get(), type.range());
    }
  }

  public static int equationOf(Phase phase) {
    return phase == Phase.WETTING ? WETTING : NONWETTING;
  }

  public double ownSaturation(double s) {
    return ownOffset + ownSign * s;
  }

  public double density(double ownPressure) {
    return linear ? densityAtZero + densitySlope * ownPressure : density.value(ownPressure);
  }

  /** Returns dρ/dP. */
  public double densitySlope(double ownPressure) {
    return linear ? densitySlope : density.slope(ownPressure);
  }

  public boolean isCompressible() {
    return !density.isConstant();
  }

  /** Returns the pressure at which the density or the viscosity vanishes, or −∞. */
  public double vacuum() {
    return Math.max(density.vacuum(), viscosity.vacuum());
  }

  public boolean hasConstantViscosity() {
    return constantViscosity;
  }

  /** Returns 1 / μ. */
  public double fluidity(double ownPressure) {
    return constantViscosity ? fluidity : 1 / viscosity.value(ownPressure);
  }

  /** Returns the relative change of the mobility with pressure, (dλ/dP) / λ = −(dμ/dP) / μ. */
  public double thinning(double ownPressure) {
    return constantViscosity ? 0 : -viscosity.slope(ownPressure) / viscosity.value(ownPressure);
  }

  /** Returns the same, given the fluidity there. */
  double thinning(double ownPressure, double found) {
    return constantViscosity ? 0 : -viscosity.slope(ownPressure) * found;
  }

  /** λ = kr(s) / μ(P). */
  public double mobility(int rockType, double s, double ownPressure) {
    return fluidity(ownPressure) * relativePermeability[rockType].value(s);
  }

  /** Returns dλ/ds at a fixed P. */
  public double mobilitySlope(int rockType, double s, double ownPressure) {
    return fluidity(ownPressure) * relativePermeability[rockType].slope(s);
  }

  public Curve relativePermeability(int rockType) {
    return relativePermeability[rockType];
  }

  /** Returns this phase's pressure less the wetting phase's, in the rock of a cell. */
  public double capillaryPressure(int cell, double s) {
    return capillary
        ? rock.capillaryScale(cell) * capillaryPressure[rock.typeIndex(cell)].value(s)
        : 0;
  }

  /** Returns the derivative of that by s. */
  public double capillarySlope(int cell, double s) {
    return capillary
        ? rock.capillaryScale(cell) * capillaryPressure[rock.typeIndex(cell)].slope(s)
        : 0;
  }
}
