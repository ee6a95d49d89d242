package org.porebound.dg;

/**
 * The flow of a phase within a cell: τ ∫ ρ λ K (∇P − ρ g)·∇ξ. Gradients are constant in a cell, so
 * this is mean(ρ λ) times a stiffness product, less mean(ρ² λ) times a gravity load.
 */
final class DarcyTerm {
  private static final CellRule RULE = CellRule.INTERIOR;

  private final CellGeometry cells;
  private final double[] density = new double[3];
  private final double[] mobility = new double[3];
  private final double[] mobilitySlope = new double[3];
  private final double[] push = new double[3];

  DarcyTerm(CellGeometry cells) {
    this.cells = cells;
  }

  /** Adds the term, with derivatives by the phase's own pressure and s. */
  void add(PhaseFields phase, CellRows rows) {
    int cell = rows.cell;
    int type = cells.rockType[cell];
    double weight = rows.stepSize / 3;
    double carried = 0;
    double weighed = 0;
    for (int point = 0; point < 3; point++) {
      double s = RULE.valueAt(phase.saturation, cell, point);
      double rho = phase.density(RULE.valueAt(phase.pressure, cell, point));
      double lambda = weight * phase.mobility(type, s);
      density[point] = rho;
      mobility[point] = lambda;
      mobilitySlope[point] = weight * phase.mobilitySlope(type, s);
      carried += rho * lambda;
      weighed += rho * rho * lambda;
    }
    multiplyByStiffness(phase.pressure, cell);
    for (int row = 0; row < 3; row++) {
      rows.balance[row] += carried * push[row] - weighed * cells.gravityLoad[3 * cell + row];
    }
    if (rows.withJacobian) {
      addStiffness(rows, carried);
      addCoefficientChanges(phase, rows);
    }
  }

  // Differences of pressure come first, so that its level costs no digits.
  private void multiplyByStiffness(double[] pressure, int cell) {
    int at = 3 * cell;
    double along12 = cells.stiffness[at] * (pressure[at + 2] - pressure[at + 1]);
    double along20 = cells.stiffness[at + 1] * (pressure[at] - pressure[at + 2]);
    double along01 = cells.stiffness[at + 2] * (pressure[at + 1] - pressure[at]);
    push[0] = along01 - along20;
    push[1] = along12 - along01;
    push[2] = along20 - along12;
  }

  private void addStiffness(CellRows rows, double carried) {
    double k12 = carried * cells.stiffness[3 * rows.cell];
    double k02 = carried * cells.stiffness[3 * rows.cell + 1];
    double k01 = carried * cells.stiffness[3 * rows.cell + 2];
    rows.addRow(0, CellRows.BY_PRESSURE, -k01 - k02, k01, k02);
    rows.addRow(1, CellRows.BY_PRESSURE, k01, -k01 - k12, k12);
    rows.addRow(2, CellRows.BY_PRESSURE, k02, k12, -k02 - k12);
  }

  private void addCoefficientChanges(PhaseFields phase, CellRows rows) {
    double p0 = phase.densitySlope * mobility[0];
    double p1 = phase.densitySlope * mobility[1];
    double p2 = phase.densitySlope * mobility[2];
    double s0 = density[0] * mobilitySlope[0];
    double s1 = density[1] * mobilitySlope[1];
    double s2 = density[2] * mobilitySlope[2];
    for (int row = 0; row < 3; row++) {
      double load = cells.gravityLoad[3 * rows.cell + row];
      double g0 = density[0] * load;
      double g1 = density[1] * load;
      double g2 = density[2] * load;
      double k = push[row];
      spread(
          rows, row, CellRows.BY_PRESSURE, p0 * (k - 2 * g0), p1 * (k - 2 * g1), p2 * (k - 2 * g2));
      spread(rows, row, CellRows.BY_SATURATION, s0 * (k - g0), s1 * (k - g1), s2 * (k - g2));
    }
  }

  /** Adds derivatives by the values at the three points as derivatives by the corners' values. */
  private static void spread(CellRows rows, int row, int unknown, double d0, double d1, double d2) {
    double common = RULE.far() * (d0 + d1 + d2);
    double lean = RULE.lean();
    rows.addRow(row, unknown, common + lean * d0, common + lean * d1, common + lean * d2);
  }
}
