package org.porebound.dg;

/** The mass of a phase that is stored in a cell: ∫ φ(p) ρ(P) S ξ, with S its own saturation. */
final class StorageTerm {
  private final CellGeometry cells;
  private final CellRule rule;
  private final CellRule pressureRule;

  // At the three points: the pore volume, the density and the phase's own saturation.
  private double pores0;
  private double pores1;
  private double pores2;
  private double density0;
  private double density1;
  private double density2;
  private double own0;
  private double own1;
  private double own2;
  private double poresSlope;

  StorageTerm(CellGeometry cells, Storage storage) {
    this.cells = cells;
    rule = storage.rule;
    pressureRule = storage.pressureRule;
  }

  /** Evaluates the integrand in a cell, for the methods below. */
  void visit(PhaseFields phase, int cell) {
    visit(phase, cell, phase.wettingPressure, phase.pressure, phase.saturation);
  }

  /** Evaluates the integrand with other fields than the phase's present ones. */
  void visit(PhaseFields phase, int cell, double[] p, double[] ownPressure, double[] s) {
    int at = 3 * cell;
    double volume = cells.pointPoreVolume[cell];
    poresSlope = volume * cells.rockCompressibility[cell];
    double a = p[at];
    double b = p[at + 1];
    double c = p[at + 2];
    pores0 = volume + poresSlope * pressureRule.towards(a, b, c);
    pores1 = volume + poresSlope * pressureRule.towards(b, c, a);
    pores2 = volume + poresSlope * pressureRule.towards(c, a, b);
    a = ownPressure[at];
    b = ownPressure[at + 1];
    c = ownPressure[at + 2];
    density0 = phase.density(pressureRule.towards(a, b, c));
    density1 = phase.density(pressureRule.towards(b, c, a));
    density2 = phase.density(pressureRule.towards(c, a, b));
    a = phase.ownSaturation(s[at]);
    b = phase.ownSaturation(s[at + 1]);
    c = phase.ownSaturation(s[at + 2]);
    own0 = rule.towards(a, b, c);
    own1 = rule.towards(b, c, a);
    own2 = rule.towards(c, a, b);
  }

  double cellMass() {
    return pores0 * density0 * own0 + pores1 * density1 * own1 + pores2 * density2 * own2;
  }

  double massAt(int corner) {
    return tested(
        corner, pores0 * density0 * own0, pores1 * density1 * own1, pores2 * density2 * own2);
  }

  /** Returns the mass that a unit saturation at a corner stands for. */
  double capacityAt(int corner) {
    return tested(corner, pores0 * density0, pores1 * density1, pores2 * density2);
  }

  /** Adds the term, with derivatives by the phase's own pressure and s. */
  void add(PhaseFields phase, CellRows rows) {
    visit(phase, rows.cell);
    rows.addMass(0, massAt(0));
    rows.addMass(1, massAt(1));
    rows.addMass(2, massAt(2));
    if (rows.withJacobian) {
      addDerivatives(phase, rows);
    }
  }

  private void addDerivatives(PhaseFields phase, CellRows rows) {
    double slope = phase.densitySlope;
    rows.addMassMatrix(
        rule,
        pressureRule,
        Pattern.BY_PRESSURE,
        (pores0 * slope + poresSlope * density0) * own0,
        (pores1 * slope + poresSlope * density1) * own1,
        (pores2 * slope + poresSlope * density2) * own2);
    double sign = phase.ownSign;
    rows.addMassMatrix(
        rule,
        rule,
        Pattern.BY_SATURATION,
        sign * pores0 * density0,
        sign * pores1 * density1,
        sign * pores2 * density2);
    if (phase.capillary && poresSlope != 0) {
      takeCapillarityFromPorosity(phase, rows);
    }
  }

  /** Porosity follows the wetting pressure, so cancel what the chain rule will add for it. */
  private void takeCapillarityFromPorosity(PhaseFields phase, CellRows rows) {
    for (int corner = 0; corner < 3; corner++) {
      double factor = -poresSlope * phase.pressureSlope[3 * rows.cell + corner];
      double at0 = factor * pressureRule.shape(corner, 0) * density0 * own0;
      double at1 = factor * pressureRule.shape(corner, 1) * density1 * own1;
      double at2 = factor * pressureRule.shape(corner, 2) * density2 * own2;
      for (int row = 0; row < 3; row++) {
        rows.add(row, corner, Pattern.BY_SATURATION, tested(row, at0, at1, at2));
      }
    }
  }

  /** Returns Σ N f over the points, for a corner's N. */
  private double tested(int corner, double f0, double f1, double f2) {
    return rule.far() * (f0 + f1 + f2) + rule.lean() * (corner == 0 ? f0 : corner == 1 ? f1 : f2);
  }
}
