package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.law.Curve;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.WellControl;

/**
 * The part of a well in one cell: τ ∫ ρ f Q / V ξ for each phase, where Q is the volume rate into
 * the cell and f the phase's share of it.
 *
 * <p>Q is the lesser of the rate allotted to this cell and what the bottom-hole pressure allows.
 * That choice is made anew in every Newton iteration, so a well has no mode that could flip back
 * and forth between steps.
 */
final class Completion {

  final int cell;

  /** The Peaceman-type index in m³ for a bore; otherwise the cell's size. */
  final double weight;

  private final State state;
  private final int rockType;
  private final boolean isBore;

  /**
   * A bore may drain its cell many times over in a step. Taken corner by corner, a phase's sink
   * stops where that corner runs out of it; with the usual rule it would go on, and overshoot as
   * many times.
   */
  private final CellRule rule;

  /** The shape functions at the place where the well feels the rock's pressure. */
  private final double[] gauge;

  // By equation and point: ρ f, and its derivatives by p and s there.
  private final double[][] carried = new double[2][3];
  private final double[][] carriedByPressure = new double[2][3];
  private final double[][] carriedBySaturation = new double[2][3];

  /** The derivatives of Q by the cell's six unknowns. */
  private final double[] rateSlopes = new double[Pattern.BLOCK];

  private WellControl control = WellControl.shut();
  private double share;
  private double rate;
  private boolean onPressure;
  private double productivity;
  private double rockPressure;

  private Completion(
      Problem problem, State state, int cell, double weight, double[] gauge, boolean isBore) {
    this.state = state;
    this.cell = cell;
    this.weight = weight;
    this.gauge = gauge;
    this.isBore = isBore;
    rule = isBore ? CellRule.CORNERS : CellRule.INTERIOR;
    rockType = problem.rock().typeIndex(cell);
  }

  static Completion spread(Problem problem, State state, int cell) {
    double[] centroid = {1.0 / 3, 1.0 / 3, 1.0 / 3};
    return new Completion(problem, state, cell, problem.mesh().cellMeasure(cell), centroid, false);
  }

  static Completion bore(Problem problem, State state, int cell, Bore bore, double index) {
    double[] gauge = problem.mesh().barycentric(cell, bore.position());
    return new Completion(problem, state, cell, index, gauge, true);
  }

  /** Returns how much of its well's rate this cell would take now, up to a common factor. */
  double appetite() {
    return isBore ? weight * totalMobility(CellRule.mean(state.saturation, cell)) : weight;
  }

  void control(WellControl value, double shareOfRate) {
    control = value;
    share = shareOfRate;
  }

  /** Evaluates the rates in the present state, as if all pressures were higher by a shift. */
  void evaluate(double shift) {
    rockPressure = shift;
    for (int corner = 0; corner < 3; corner++) {
      rockPressure += gauge[corner] * state.pressure[3 * cell + corner];
    }
    productivity = appetite();
    rate = 0;
    onPressure = false;
    Arrays.fill(rateSlopes, 0);
    if (control.mode() == WellControl.Mode.SHUT) {
      return;
    }
    for (int point = 0; point < 3; point++) {
      evaluateMixture(point);
    }
    double sign = control.mode() == WellControl.Mode.INJECT ? 1 : -1;
    double allotted = control.rate().isPresent() ? allottedRate(sign) : Double.POSITIVE_INFINITY;
    rate = sign * allotted;
    if (control.bottomHolePressure().isPresent()) {
      limitByPressure(sign, allotted, control.bottomHolePressure().getAsDouble());
    }
  }

  /** Returns Q in m³/s, positive into the rock. */
  double volumeRate() {
    return rate;
  }

  /** Returns a phase's rate in kg/s, positive into the rock. */
  double massRate(int equation) {
    return rate == 0 ? 0 : rate * mean(carried[equation]);
  }

  /** Tells whether Q now responds to the level of pressure. */
  boolean isOnPressure() {
    return onPressure;
  }

  /** Returns this cell's part of the mean pressure in the bore, or in the cells of the well. */
  double pressurePart() {
    return share * (isBore ? rockPressure + rate / productivity : rockPressure);
  }

  /** Adds the term as last evaluated, with derivatives by p and s if it is implicit. */
  void add(CellRows rows, boolean implicit) {
    double[] density = carried[rows.equation];
    double weightOfPoint = -rows.stepSize / 3;
    for (int row = 0; row < 3; row++) {
      double tested = weightOfPoint * (rule.far() * 3 * mean(density) + rule.lean() * density[row]);
      rows.addMass(row, rate * tested);
      for (int k = 0; implicit && rows.withJacobian && k < rateSlopes.length; k++) {
        rows.add(row, k / 2, k % 2, rateSlopes[k] * tested);
      }
    }
    if (implicit && rows.withJacobian) {
      double factor = weightOfPoint * rate;
      double[] p = carriedByPressure[rows.equation];
      double[] s = carriedBySaturation[rows.equation];
      rows.addMassMatrix(
          rule, rule, Pattern.BY_PRESSURE, factor * p[0], factor * p[1], factor * p[2]);
      rows.addMassMatrix(
          rule, rule, Pattern.BY_SATURATION, factor * s[0], factor * s[1], factor * s[2]);
    }
  }

  /** f = λw / (λw + λn), at the rock's saturation for a producer and at its own for an injector. */
  private void evaluateMixture(int point) {
    double p = rule.valueAt(state.pressure, cell, point);
    double s = rule.valueAt(state.saturation, cell, point);
    double water;
    double waterSlope = 0;
    if (control.injectedPhase().isPresent()) {
      water = control.injectedPhase().get() == Phase.WETTING ? 1 : 0;
    } else {
      double flowing = control.injectedSaturation().orElse(s);
      double total = totalMobility(flowing);
      water = state.wetting.mobility(rockType, flowing) / total;
      if (control.mode() == WellControl.Mode.PRODUCE) {
        waterSlope =
            (state.wetting.mobilitySlope(rockType, s) - water * totalMobilitySlope(s)) / total;
      }
    }
    carry(state.wetting, point, p, s, water, waterSlope);
    carry(state.nonwetting, point, p, s, 1 - water, -waterSlope);
  }

  private void carry(PhaseFields phase, int point, double p, double s, double f, double slope) {
    Curve capillary = phase.capillaryPressure[rockType];
    double density = phase.density(p + capillary.value(s));
    carried[phase.equation][point] = density * f;
    carriedByPressure[phase.equation][point] = phase.densitySlope * f;
    carriedBySaturation[phase.equation][point] =
        density * slope + phase.densitySlope * capillary.slope(s) * f;
  }

  /** Turns this cell's share of the rate into reservoir volume, and records the slopes of Q. */
  private double allottedRate(double sign) {
    double target = share * control.rate().orElseThrow();
    if (control.rateBasis() == WellControl.RateBasis.RESERVOIR) {
      return target;
    }
    double measure = measurePerVolume(state.wetting) + measurePerVolume(state.nonwetting);
    for (int k = 0; k < rateSlopes.length; k++) {
      rateSlopes[k] *= -sign * target / (measure * measure);
    }
    return target / measure;
  }

  /** Returns what a phase adds to the rate's measure for each m³, and sums its slopes. */
  private double measurePerVolume(PhaseFields phase) {
    boolean surface = control.rateBasis() == WellControl.RateBasis.SURFACE;
    double perMass = surface ? 1 / phase.density(WellControl.SURFACE_PRESSURE) : 1;
    for (int corner = 0; corner < 3; corner++) {
      for (int point = 0; point < 3; point++) {
        double factor = perMass * rule.shape(corner, point) / 3;
        rateSlopes[2 * corner] += factor * carriedByPressure[phase.equation][point];
        rateSlopes[2 * corner + 1] += factor * carriedBySaturation[phase.equation][point];
      }
    }
    return perMass * mean(carried[phase.equation]);
  }

  /** Q = index (λw + λn) (bottom-hole pressure − p), where that is the lesser and flows our way. */
  private void limitByPressure(double sign, double allotted, double bottomHolePressure) {
    double drawdown = bottomHolePressure - rockPressure;
    double allowed = sign * productivity * drawdown;
    if (allowed >= allotted) {
      return;
    }
    onPressure = allowed >= 0;
    rate = onPressure ? sign * allowed : 0;
    double bySaturation =
        weight * drawdown * totalMobilitySlope(CellRule.mean(state.saturation, cell)) / 3;
    for (int corner = 0; corner < 3; corner++) {
      rateSlopes[2 * corner] = onPressure ? -productivity * gauge[corner] : 0;
      rateSlopes[2 * corner + 1] = onPressure ? bySaturation : 0;
    }
  }

  private double totalMobility(double s) {
    return state.wetting.mobility(rockType, s) + state.nonwetting.mobility(rockType, s);
  }

  private double totalMobilitySlope(double s) {
    return state.wetting.mobilitySlope(rockType, s) + state.nonwetting.mobilitySlope(rockType, s);
  }

  private static double mean(double[] atPoints) {
    return CellRule.mean(atPoints, 0);
  }
}
