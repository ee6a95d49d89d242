package org.porebound.dg.step;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.WellControl;
import org.porebound.dg.geometry.Vectors;
import org.porebound.dg.terms.AquiferTerm;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.wells.Sandface;
import org.porebound.dg.wells.Wells;

/**
 * The pressures of cells, boundaries, wells and aquifers at one height, as in a column of the
 * wetting phase.
 */
final class PressureLevels {
  /**
   * The levels at the start of a step.
   *
   * @param least that of the cells, the boundaries and the wells' limits together
   * @param leastImposed that of the boundaries and the limits alone, or infinity
   * @param sway how far buoyancy and capillarity can take a level beyond the others
   * @param drivenDown whether a rate with no limit lowers the pressure
   */
  record Range(
      double least,
      double greatest,
      double leastImposed,
      double greatestImposed,
      double sway,
      boolean drivenDown,
      boolean drivenUp) {}

  private final Space space;
  private final State state;
  private final Wells wells;
  private final AquiferTerm aquifers;
  private final List<BoundaryFace> boundary;
  private final boolean hasSources;

  /** By cell: g·x. */
  private final double[] heads;

  private final double height;
  private double columnDensity;
  private double least;
  private double greatest;

  PressureLevels(Problem problem, Assembler assembler) {
    hasSources = Arrays.stream(Phase.values()).anyMatch(phase -> problem.source(phase).isPresent());
    space = assembler.space;
    state = assembler.state;
    wells = assembler.wells;
    aquifers = assembler.aquifers;
    boundary = assembler.boundary;
    double[] gravity = problem.gravity();
    heads = new double[space.cells.count];
    Arrays.setAll(
        heads,
        cell ->
            Vectors.dot(
                gravity, Vectors.minus(space.cells.centroid(cell), space.cells.centroid(0))));
    DoubleSummaryStatistics extent = Arrays.stream(heads).summaryStatistics();
    height = extent.getMax() - extent.getMin();
  }

  /** Returns the present level of a cell's mean, in the column of the last survey. */
  double level(int cell) {
    return space.basis.mean(state.pressure, cell) - columnDensity * heads[cell];
  }

  Range survey() {
    columnDensity = state.wetting.meanDensity(0);
    least = Double.POSITIVE_INFINITY;
    greatest = Double.NEGATIVE_INFINITY;
    boolean[] driven = takeInImposed(columnDensity);
    double leastImposed = least;
    double greatestImposed = greatest;
    double buoyancy = 0;
    double capillarity = 0;
    for (int cell = 0; cell < heads.length; cell++) {
      takeIn(level(cell));
      buoyancy = Math.max(buoyancy, Math.abs(columnDensity - state.nonwetting.meanDensity(cell)));
      capillarity =
          Math.max(
              capillarity,
              Math.abs(
                  space.basis.mean(state.nonwetting.pressure, cell)
                      - space.basis.mean(state.pressure, cell)));
    }
    return new Range(
        least,
        greatest,
        leastImposed,
        greatestImposed,
        buoyancy * height + capillarity,
        hasSources || driven[0],
        hasSources || driven[1]);
  }

  /** Widens the range, and tells whether a rate with no limit drives pressure down, and up. */
  private boolean[] takeInImposed(double density) {
    boolean[] driven = new boolean[2];
    for (BoundaryFace face : boundary) {
      if (face.holdsPressure()) {
        takeIn(face.meanPressure() - density * heads[face.cell]);
      }
      for (int equation = 0; equation < 2; equation++) {
        driven[face.inflow(equation) > 0 ? 1 : 0] |= face.inflow(equation) != 0;
      }
    }
    for (int i = 0; i < wells.count(); i++) {
      Sandface completion = wells.get(i);
      WellControl control = completion.control();
      if (!Double.isNaN(completion.pressureLimit())) {
        takeIn(completion.pressureLimit() - density * heads[completion.cell]);
      } else if (!completion.isShut() && !control.isStopped()) {
        driven[control.mode() == WellControl.Mode.INJECT ? 1 : 0] = true;
      }
    }
    for (int i = 0; i < aquifers.count(); i++) {
      takeIn(aquifers.restingPressure(i) - density * heads[aquifers.cell(i)]);
    }
    return driven;
  }

  private void takeIn(double pressure) {
    least = Math.min(least, pressure);
    greatest = Math.max(greatest, pressure);
  }
}
