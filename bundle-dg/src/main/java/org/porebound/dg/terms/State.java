package org.porebound.dg.terms;

import java.util.Arrays;
import java.util.List;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.dg.physics.CapillaryEnds;
import org.porebound.dg.physics.CompactionLaws;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.physics.Tangents;

/** The unknowns, with each phase's view of them. */
public final class State {
  /** The wetting pressure and saturation at each node. */
  public final double[] pressure;

  public final double[] saturation;

  /** The components of gradients, cell by cell. */
  public final double[] gradients;

  /** By cell: whether its faces and wells must do without its gradients for now. */
  public final boolean[] twoPoint;

  public final PhaseFields wetting;
  public final PhaseFields nonwetting;

  /** By equation. */
  public final List<PhaseFields> phases;

  /**
   * What rounding took from each pressure in this step. The paper's penalty turns the last bit of a
   * pressure into grams of oil, so its jumps need these too. Cell means have none.
   */
  final double[] pressureRest;

  private final Space space;

  public State(Problem problem, Space space, CapillaryEnds ends) {
    this.space = space;
    twoPoint = new boolean[space.cells.count];
    pressure = new double[space.nodeCount()];
    saturation = new double[pressure.length];
    pressureRest = new double[space.nodes > 1 ? pressure.length : 0];
    gradients = new double[space.gradients * space.cells.count];
    wetting = new PhaseFields(new PhaseLaws(problem, Phase.WETTING, ends), space, this);
    nonwetting = new PhaseFields(new PhaseLaws(problem, Phase.NONWETTING, ends), space, this);
    phases = List.of(nonwetting, wetting);
  }

  public PhaseFields of(Phase phase) {
    return phase == Phase.WETTING ? wetting : nonwetting;
  }

  /** Takes the pressure and saturation of some cells from fields at the corners. */
  public void read(double[] cornerPressure, double[] cornerSaturation, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      space.basis.toNodes(cornerPressure, cell, pressure, space.nodes * cell);
      space.basis.toNodes(cornerSaturation, cell, saturation, space.nodes * cell);
    }
    if (pressureRest.length > 0) {
      Arrays.fill(pressureRest, space.nodes * from, space.nodes * to, 0);
    }
    nonwetting.follow(from, to);
  }

  /** Adds to a pressure, and keeps what rounding takes from the sum. */
  public void raisePressure(int node, double change) {
    if (pressureRest.length == 0) {
      pressure[node] += change;
      return;
    }
    double before = pressure[node];
    double whole = change + pressureRest[node];
    pressure[node] = before + whole;
    pressureRest[node] = whole - (pressure[node] - before);
  }

  /** Returns λw + λn at a saturation, in the rock of a cell and at its mean pressures. */
  public double totalMobility(int cell, double s) {
    return wetting.mobility(cell, s) + nonwetting.mobility(cell, s);
  }

  /** Returns λn / (λw + λn) likewise. */
  public double nonwettingFraction(int cell, double s) {
    double other = nonwetting.mobility(cell, s);
    return other / (other + wetting.mobility(cell, s));
  }

  /** Returns the density of what would flow in a cell: each phase's, weighed by its mobility. */
  public double flowingDensity(int cell) {
    double s = space.basis.mean(saturation, cell);
    Tangents kr = space.pores.curves(cell).valuesAt(s);
    double water = kr.wetting(s) * wetting.meanFluidity(cell);
    double other = kr.nonwetting(s) * nonwetting.meanFluidity(cell);
    return (other * nonwetting.meanDensity(cell) + water * wetting.meanDensity(cell))
        / (water + other);
  }

  /** Returns the mean pressure that the rock of a cell feels. */
  public double rockPressure(int cell) {
    return space.basis.mean(wetting.feltIn(cell).pressure, cell);
  }

  /** Returns the factor that compaction puts on a cell's permeability. */
  public double permeabilityFactor(int cell) {
    CompactionLaws laws = space.pores.compaction;
    return laws.ofPermeability ? laws.permeability(cell, rockPressure(cell)) : 1;
  }
}
