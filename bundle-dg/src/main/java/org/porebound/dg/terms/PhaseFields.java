package org.porebound.dg.terms;

import org.jspecify.annotations.Nullable;
import org.porebound.dg.physics.PhaseLaws;

/**
 * One phase as the terms see it. Both phases share every term, because each moves by its own
 * pressure P: for the non-wetting one, p + pc(s) at the nodes.
 */
public final class PhaseFields {
  public final PhaseLaws laws;
  public final int equation;
  public final double[] wettingPressure;
  public final double[] saturation;

  /** P at each node. */
  public final double[] pressure;

  private final Space space;
  private final State state;

  /** dP/ds at each node, unless P is the wetting pressure. */
  private final double @Nullable [] pressureSlope;

  PhaseFields(PhaseLaws laws, Space space, State state) {
    this.laws = laws;
    this.space = space;
    this.state = state;
    equation = laws.equation;
    wettingPressure = state.pressure;
    saturation = state.saturation;
    pressure = laws.capillary ? new double[saturation.length] : wettingPressure;
    pressureSlope = laws.capillary ? new double[saturation.length] : null;
  }

  /** Returns the phase whose pressure the rock of a cell feels. */
  public PhaseFields feltIn(int cell) {
    return state.of(space.pores.compaction.felt(cell));
  }

  /** Returns dP/ds at a node. */
  public double pressureSlope(int node) {
    return pressureSlope == null ? 0 : pressureSlope[node];
  }

  public double meanDensity(int cell) {
    return laws.density(space.basis.mean(pressure, cell));
  }

  public double meanFluidity(int cell) {
    return laws.fluidity(space.basis.mean(pressure, cell));
  }

  /** Returns the mobility at a saturation, in the rock of a cell and at its mean pressure. */
  public double mobility(int cell, double s) {
    return laws.mobility(space.pores.rockType[cell], s, space.basis.mean(pressure, cell));
  }

  /** Brings P in some cells up to date with the unknowns. */
  public void follow(int fromCell, int toCell) {
    for (int cell = fromCell; pressureSlope != null && cell < toCell; cell++) {

      for (int node = space.nodes * cell; node < space.nodes * (cell + 1); node++) {
        pressure[node] = wettingPressure[node] + laws.capillaryPressure(cell, saturation[node]);
        pressureSlope[node] = laws.capillarySlope(cell, saturation[node]);
      }
    }
  }
}
