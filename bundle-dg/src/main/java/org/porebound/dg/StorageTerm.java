package org.porebound.dg;

/** The mass of a phase that is stored in a cell: ∫ φ(p) ρ(P) S ξ, with S its own saturation. */
final class StorageTerm {
  private final CellGeometry cells;
  private final CellRule rule;
  private final double[] mass = new double[3];
  private final double[] capacity = new double[3];
  private final double[] byDensity = new double[3];
  private final double[] byPorosity = new double[3];

  StorageTerm(CellGeometry cells, CellRule rule) {
    this.cells = cells;
    this.rule = rule;
  }

  /** Evaluates the integrand in a cell, for the methods below. */
  void visit(PhaseFields phase, int cell) {
    visit(phase, cell, phase.wettingPressure, phase.pressure, phase.saturation);
  }

  /** Evaluates the integrand with other fields than the phase's present ones. */
  void visit(PhaseFields phase, int cell, double[] p, double[] ownPressure, double[] s) {
    double volume = cells.pointPoreVolume[cell];
    double volumeSlope = volume * cells.rockCompressibility[cell];
    for (int point = 0; point < 3; point++) {
      double pressure = rule.valueAt(p, cell, point);
      double pores = volume + volumeSlope * pressure;
      double density =
          phase.density(phase.capillary ? rule.valueAt(ownPressure, cell, point) : pressure);
      double own = phase.ownOffset + phase.ownSign * rule.valueAt(s, cell, point);
      capacity[point] = pores * density;
      mass[point] = pores * density * own;
      byDensity[point] = pores * phase.densitySlope * own;
      byPorosity[point] = volumeSlope * density * own;
    }
  }

  double cellMass() {
    return mass[0] + mass[1] + mass[2];
  }

  double massAt(int corner) {
    return rule.far() * cellMass() + rule.lean() * mass[corner];
  }

  /** Returns the mass that a unit saturation at a corner stands for. */
  double capacityAt(int corner) {
    return rule.far() * (capacity[0] + capacity[1] + capacity[2]) + rule.lean() * capacity[corner];
  }

  /** Adds the term, with derivatives by p and s. */
  void add(PhaseFields phase, CellRows rows) {
    visit(phase, rows.cell);
    for (int corner = 0; corner < 3; corner++) {
      rows.balance[corner] += massAt(corner);
    }
    if (rows.withJacobian) {
      addDerivatives(phase, rows);
    }
  }

  private void addDerivatives(PhaseFields phase, CellRows rows) {
    double sign = phase.ownSign;
    rows.addMassMatrix(
        rule,
        CellRows.BY_PRESSURE,
        byDensity[0] + byPorosity[0],
        byDensity[1] + byPorosity[1],
        byDensity[2] + byPorosity[2]);
    rows.addMassMatrix(
        rule, CellRows.BY_SATURATION, sign * capacity[0], sign * capacity[1], sign * capacity[2]);
    if (phase.capillary) {
      addCapillaryCompression(phase, rows);
    }
  }

  /** The density, but not the porosity, follows the capillary pressure. */
  private void addCapillaryCompression(PhaseFields phase, CellRows rows) {
    for (int row = 0; row < 3; row++) {
      for (int corner = 0; corner < 3; corner++) {
        double sum = 0;
        for (int point = 0; point < 3; point++) {
          sum += rule.shape(row, point) * rule.shape(corner, point) * byDensity[point];
        }
        double slope = phase.pressureSlope[3 * rows.cell + corner];
        rows.add(row, corner, CellRows.BY_SATURATION, sum * slope);
      }
    }
  }
}
