package org.porebound.verify;

import org.porebound.api.law.Curve;
import org.porebound.api.law.RelativePermeability;
import org.porebound.api.model.Field;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.verify.ExactSolution.Pressure;
import org.porebound.verify.ExactSolution.Saturation;

/**
 * The source that makes given fields solve one phase's equation in uniform rock: q = ∂(φ ρ s)/∂t −
 * ∇·(ρ λ K (∇p − ρ g)), with the phase's own saturation s.
 */
final class ManufacturedSource implements Field {
  private final ExactSolution exact;
  private final boolean wetting;
  private final Fluid fluid;
  private final Rock rock;
  private final Curve relativePermeability;
  private final double[] gravity;

  ManufacturedSource(ExactSolution exact, Problem problem, Phase phase) {
    this.exact = exact;
    wetting = phase == Phase.WETTING;
    fluid = problem.fluid(phase);
    rock = problem.rock();
    gravity = problem.gravity();
    RelativePermeability curves = rock.type(0).relativePermeability();
    relativePermeability = wetting ? curves.wetting() : curves.nonwetting();
  }

  @Override
  public double valueAt(double[] point, double time) {
    Saturation s = exact.saturation(point, time);
    Pressure p = exact.pressure(point, time);
    return accumulation(s, p) - inflow(s, p);
  }

  /** ∂(φ ρ s)/∂t. */
  private double accumulation(Saturation s, Pressure p) {
    double porositySlope = rock.porosity(0) * rock.compressibility(0);
    double porosity = rock.porosity(0) + porositySlope * p.value();
    double density = fluid.densityAt(p.value());
    double share = wetting ? s.value() : 1 - s.value();
    return (porositySlope * density + porosity * densitySlope()) * p.t() * share
        + porosity * density * (wetting ? s.t() : -s.t());
  }

  /** ∇·(m w) = ∇m·w + m ∇·w, with m = ρ λ and w = K (∇p − ρ g). */
  private double inflow(Saturation s, Pressure p) {
    double density = fluid.densityAt(p.value());
    double mobility = relativePermeability.value(s.value()) / fluid.viscosity();
    double bySaturation = density * relativePermeability.slope(s.value()) / fluid.viscosity();
    double byPressure = densitySlope() * mobility;
    double carried =
        throughRock(
            bySaturation * s.x() + byPressure * p.x(),
            bySaturation * s.y() + byPressure * p.y(),
            p.x() - density * gravity[0],
            p.y() - density * gravity[1]);
    double divergence =
        throughRock(1, 0, p.xx(), p.xy())
            + throughRock(0, 1, p.xy(), p.yy())
            - densitySlope() * throughRock(p.x(), p.y(), gravity[0], gravity[1]);
    return carried + density * mobility * divergence;
  }

  /** a·K b. */
  private double throughRock(double ax, double ay, double bx, double by) {
    return rock.permeability(0, 0, 0) * ax * bx
        + rock.permeability(0, 0, 1) * (ax * by + ay * bx)
        + rock.permeability(0, 1, 1) * ay * by;
  }

  private double densitySlope() {
    return fluid.density() * fluid.compressibility();
  }
}
