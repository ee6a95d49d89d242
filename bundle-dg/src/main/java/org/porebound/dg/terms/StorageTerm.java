package org.porebound.dg.terms;

import org.porebound.dg.geometry.Rule;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.physics.Pores;
import org.porebound.dg.terms.CellRows.By;

/**
 * The mass of a phase that is stored in a cell: ∫ φ(p) ρ(P) S ξ, with S its own saturation. One
 * object serves one thread.
 */
public final class StorageTerm {
  private final Pores pores;
  private final int nodes;
  private final double share;
  private final Rule rule;
  private final Rule pressureRule;

  // At each point: the pressure that the rock feels, P, φ V, ρ, S, the capacity φ V ρ, and the
  // mass.
  private final double[] felt;
  private final double[] pressure;
  private final double[] volume;
  private final double[] density;
  private final double[] own;
  private final double[] capacity;
  private final double[] mass;
  private final double[] scratch;

  public StorageTerm(Space space, Storage storage) {
    pores = space.pores;
    nodes = space.nodes;
    share = 1.0 / nodes;
    rule = storage.saturationRule(nodes);
    pressureRule = storage.pressureRule(nodes);
    felt = new double[nodes];
    pressure = new double[nodes];
    volume = new double[nodes];
    density = new double[nodes];
    own = new double[nodes];
    capacity = new double[nodes];
    mass = new double[nodes];
    scratch = new double[nodes];
  }

  /** Evaluates the integrand in a cell, and returns this for its integrals to be read. */
  public StorageTerm in(PhaseFields phase, int cell) {
    PhaseLaws laws = phase.laws;
    double[] ofRock =
        pores.compaction.ofVolume ? phase.feltIn(cell).pressure : phase.wettingPressure;
    if (nodes == 1) {
      felt[0] = ofRock[cell];
      pressure[0] = phase.pressure[cell];
      own[0] = phase.saturation[cell];
      evaluate(laws, cell, 0);
      return this;
    }
    pressureRule.interpolate(ofRock, nodes * cell, felt);
    pressureRule.interpolate(phase.pressure, nodes * cell, pressure);
    rule.interpolate(phase.saturation, nodes * cell, own);
    for (int point = 0; point < nodes; point++) {
      evaluate(laws, cell, point);
    }
    return this;
  }

  private void evaluate(PhaseLaws laws, int cell, int point) {
    volume[point] = share * pores.volumeAt(cell, felt[point]);
    density[point] = laws.density(pressure[point]);
    own[point] = laws.ownSaturation(own[point]);
    capacity[point] = volume[point] * density[point];
    mass[point] = capacity[point] * own[point];
  }

  public double mass() {
    return Rule.sum(mass);
  }

  public double massAt(int node) {
    return rule.tested(node, mass);
  }

  /** Returns the mass that the cell would hold if the phase filled it. */
  public double capacity() {
    return Rule.sum(capacity);
  }

  /** Returns the mass that a unit saturation at a node stands for. */
  public double capacityAt(int node) {
    return rule.tested(node, capacity);
  }

  /** Adds the term of some cells. */
  public void add(PhaseFields phase, int from, int to, CellRows rows) {
    for (int cell = from; cell < to; cell++) {
      in(phase, cell);
      rows.select(cell, phase);
      for (int node = 0; node < nodes; node++) {
        rows.addMass(node, massAt(node));
      }
      if (rows.withJacobian) {
        addDerivatives(phase, cell, rows);
      }
    }
  }

  private void addDerivatives(PhaseFields phase, int cell, CellRows rows) {
    PhaseLaws laws = phase.laws;
    if (pores.compaction.ofVolume) {
      for (int point = 0; point < nodes; point++) {
        scratch[point] = pores.volumeSlope(cell, felt[point]) / nodes * density[point] * own[point];
      }
      rows.takePressureOf(phase.feltIn(cell));
      rows.addMassMatrix(rule, pressureRule, By.OWN_PRESSURE, scratch);
      rows.takePressureOf(phase);
    } else {
      addProduct(rows, pressureRule, By.PRESSURE, pores.volumeSlope(cell, 0) / nodes, density, own);
    }
    if (laws.isCompressible()) {
      for (int point = 0; point < nodes; point++) {
        scratch[point] = laws.densitySlope(pressure[point]) * volume[point] * own[point];
      }
      rows.addMassMatrix(rule, pressureRule, By.OWN_PRESSURE, scratch);
    }
    addProduct(rows, rule, By.SATURATION, laws.ownSign, volume, density);
  }

  private void addProduct(
      CellRows rows, Rule trial, By unknown, double factor, double[] first, double[] second) {
    if (factor != 0) {
      for (int point = 0; point < nodes; point++) {
        scratch[point] = factor * first[point] * second[point];
      }
      rows.addMassMatrix(rule, trial, unknown, scratch);
    }
  }
}
