package org.porebound.dg.terms;

import org.porebound.dg.flux.MeanFlux;

/** One phase in a {@link CellPoint}. */
final class PhasePoint {
  final int equation;

  // The phase's own pressure P, and dP/ds.
  double pressure;
  double pressureSlope;

  // As in a FluidPoint.
  double density;
  double densitySlope;
  double fluidity;
  double thinning;
  double opening;

  /** The factor on the cell's balance, or 0 if that belongs to another patch. */
  double scale;

  // Sums over the faces: the mass that leaves, its derivatives by p and s, and the drives outwards.
  private double mass;
  private double massByPressure;
  private double massBySaturation;
  private double drive;

  PhasePoint(int equation) {
    this.equation = equation;
  }

  void load(MeanFlow.Parts parts, PhaseFields fields, int cell, boolean own) {
    pressure = fields.pressure[cell];
    pressureSlope = fields.pressureSlope(cell);
    scale = own ? parts.balances().scale(cell, fields.equation) : 0;
    parts.fluids().load(cell, fields.equation, this);
    mass = 0;
    massByPressure = 0;
    massBySaturation = 0;
    drive = 0;
  }

  /**
   * Adds the sums to the cell's balance and, with the Jacobian, to its own block and its outflows.
   */
  void store(MeanFlow.Parts parts, int cell, double duration, boolean withJacobian) {
    Balances balances = parts.balances();
    balances.residual[2 * cell + equation] += scale * mass;
    if (withJacobian) {
      double[] entries = balances.jacobian.values();
      int at = 4 * balances.jacobian.diagonals()[cell] + 2 * equation;
      entries[at + MeanFlux.PRESSURE] += scale * massByPressure;
      entries[at + MeanFlux.SATURATION] += scale * massBySaturation;
      parts.outflows().addDrive(cell, equation, duration * drive * fluidity);
    }
  }

  /** Gives a mass to another cell, and returns it. */
  double give(PhasePoint taker, double duration, double volumeRate) {
    double given = duration * density * volumeRate;
    mass += given;
    taker.mass -= given;
    return given;
  }

  /** Adds the drive of a face that the phase leaves by, and the derivatives of what leaves. */
  void addGiven(double outwards, double byPressure, double bySaturation) {
    drive += outwards;
    massByPressure += byPressure;
    massBySaturation += bySaturation;
  }

  /** Adds the derivative by P of what enters. */
  void addTaken(double byOwnPressure) {
    massByPressure -= byOwnPressure;
    massBySaturation -= byOwnPressure * pressureSlope;
  }
}
