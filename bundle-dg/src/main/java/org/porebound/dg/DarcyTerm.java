package org.porebound.dg;

import org.porebound.api.law.Curve;

/**
 * The flow of a phase within a cell: τ ∫ ρ λ K (∇P − ρ g)·∇ξ. Gradients are constant in a cell, so
 * this is mean(ρ λ) times a stiffness product, less mean(ρ² λ) times a gravity load.
 */
final class DarcyTerm {
  private static final CellRule RULE = CellRule.INTERIOR;

  private final CellGeometry cells;

  // The derivatives of τ mean(ρ λ) and τ mean(ρ² λ) by P and by s at the three corners.
  private final Slopes carriedByPressure = new Slopes();
  private final Slopes carriedBySaturation = new Slopes();
  private final Slopes weighedByPressure = new Slopes();
  private final Slopes weighedBySaturation = new Slopes();

  DarcyTerm(CellGeometry cells) {
    this.cells = cells;
  }

  /** Adds the term, with derivatives by the phase's own pressure and s. */
  void add(PhaseFields phase, CellRows rows) {
    int at = 3 * rows.cell;
    double pa = phase.pressure[at];
    double pb = phase.pressure[at + 1];
    double pc = phase.pressure[at + 2];
    double sa = phase.saturation[at];
    double sb = phase.saturation[at + 1];
    double sc = phase.saturation[at + 2];
    double s0 = RULE.towards(sa, sb, sc);
    double s1 = RULE.towards(sb, sc, sa);
    double s2 = RULE.towards(sc, sa, sb);
    double rho0 = phase.density(RULE.towards(pa, pb, pc));
    double rho1 = phase.density(RULE.towards(pb, pc, pa));
    double rho2 = phase.density(RULE.towards(pc, pa, pb));
    Curve kr = phase.relativePermeability[cells.rockType[rows.cell]];
    double weight = phase.fluidity * rows.stepSize / 3;
    double lambda0 = weight * kr.value(s0);
    double lambda1 = weight * kr.value(s1);
    double lambda2 = weight * kr.value(s2);
    double carried = rho0 * lambda0 + rho1 * lambda1 + rho2 * lambda2;
    double weighed = rho0 * rho0 * lambda0 + rho1 * rho1 * lambda1 + rho2 * rho2 * lambda2;

    // Differences of pressure come first, so that its level costs no digits.
    double k12 = cells.stiffness[at];
    double k02 = cells.stiffness[at + 1];
    double k01 = cells.stiffness[at + 2];
    double push0 = k01 * (pb - pa) + k02 * (pc - pa);
    double push1 = k01 * (pa - pb) + k12 * (pc - pb);
    double push2 = k02 * (pa - pc) + k12 * (pb - pc);
    double load0 = cells.gravityLoad[at];
    double load1 = cells.gravityLoad[at + 1];
    double load2 = cells.gravityLoad[at + 2];
    rows.addMass(0, carried * push0 - weighed * load0);
    rows.addMass(1, carried * push1 - weighed * load1);
    rows.addMass(2, carried * push2 - weighed * load2);
    if (!rows.withJacobian) {
      return;
    }

    double slope = phase.densitySlope;
    carriedByPressure.set(slope, lambda0, lambda1, lambda2);
    weighedByPressure.set(2 * slope, rho0 * lambda0, rho1 * lambda1, rho2 * lambda2);
    double change0 = rho0 * kr.slope(s0);
    double change1 = rho1 * kr.slope(s1);
    double change2 = rho2 * kr.slope(s2);
    carriedBySaturation.set(weight, change0, change1, change2);
    weighedBySaturation.set(weight, rho0 * change0, rho1 * change1, rho2 * change2);
    addDerivatives(rows, 0, push0, load0, -carried * (k01 + k02), carried * k01, carried * k02);
    addDerivatives(rows, 1, push1, load1, carried * k01, -carried * (k01 + k12), carried * k12);
    addDerivatives(rows, 2, push2, load2, carried * k02, carried * k12, -carried * (k02 + k12));
  }

  /** Adds a row: its stiffness k0 to k2, and the change of both means with the unknowns. */
  private void addDerivatives(
      CellRows rows, int row, double push, double load, double k0, double k1, double k2) {
    rows.addRow(
        row,
        Pattern.BY_PRESSURE,
        k0 + push * carriedByPressure.by0 - load * weighedByPressure.by0,
        k1 + push * carriedByPressure.by1 - load * weighedByPressure.by1,
        k2 + push * carriedByPressure.by2 - load * weighedByPressure.by2);
    rows.addRow(
        row,
        Pattern.BY_SATURATION,
        push * carriedBySaturation.by0 - load * weighedBySaturation.by0,
        push * carriedBySaturation.by1 - load * weighedBySaturation.by1,
        push * carriedBySaturation.by2 - load * weighedBySaturation.by2);
  }

  /** Derivatives by the values at the three corners. */
  private static final class Slopes {
    double by0;
    double by1;
    double by2;

    /** Takes them from a factor times the derivatives by the values at the three points. */
    void set(double factor, double at0, double at1, double at2) {
      double common = RULE.far() * (at0 + at1 + at2);
      by0 = factor * (common + RULE.lean() * at0);
      by1 = factor * (common + RULE.lean() * at1);
      by2 = factor * (common + RULE.lean() * at2);
    }
  }
}
