package org.porebound.dg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;

/** All wells of a problem, as completions in cells. */
final class Wells {
  private final List<Well> wells;
  private final boolean lagged;
  private final List<List<Completion>> ofWell = new ArrayList<>();
  private final List<Completion> all = new ArrayList<>();
  private final @Nullable Completion[] firstInCell;

  Wells(Problem problem, Scheme scheme, State state, int[] rockType) {
    wells = problem.wells();
    lagged = scheme.laggedWells();
    Mesh mesh = problem.mesh();
    firstInCell = new Completion[mesh.cellCount()];
    for (Well well : wells) {
      List<Completion> completions = new ArrayList<>();
      for (int cell : well.cells()) {
        completions.add(Completion.spread(state, cell, rockType[cell], mesh.cellMeasure(cell)));
      }
      if (well.bore().isPresent()) {
        Bore bore = well.bore().get();
        WellIndex.ofCells(problem, scheme.flux(), well.name(), bore)
            .forEach(
                (cell, index) -> {
                  double[] gauge = mesh.barycentric(cell, bore.position());
                  completions.add(Completion.bore(state, cell, rockType[cell], index, gauge));
                });
      }
      for (Completion completion : completions) {
        completion.next = firstInCell[completion.cell];
        firstInCell[completion.cell] = completion;
      }
      well.schedule().values().forEach(control -> requireStable(well, control));
      ofWell.add(completions);
      all.addAll(completions);
    }
  }

  /** Shares each well's rate among its cells by the present state, the start of the step. */
  void beginStep(List<WellControl> controls) {
    for (int well = 0; well < wells.size(); well++) {
      requireStable(wells.get(well), controls.get(well));
      double total = 0;
      for (Completion completion : ofWell.get(well)) {
        total += completion.appetite();
      }
      for (Completion completion : ofWell.get(well)) {
        completion.control(controls.get(well), completion.appetite() / total);
        completion.evaluate(0);
      }
    }
  }

  /** Brings the completions in a cell up to the present state, unless wells are lagged. */
  void evaluateIn(int cell) {
    for (Completion at = firstInCell[cell]; at != null && !lagged; at = at.next) {
      at.evaluate(0);
    }
  }

  void add(CellRows rows) {
    for (Completion at = firstInCell[rows.cell]; at != null; at = at.next) {
      at.add(rows, !lagged);
    }
  }

  List<Completion> completions() {
    return all;
  }

  /** Returns a completion's Q if all pressures were higher by a shift. */
  double volumeRate(Completion completion, double shift) {
    if (!lagged) {
      completion.evaluate(shift);
    }
    return completion.volumeRate();
  }

  double massRate(int well, int equation) {
    double sum = 0;
    for (Completion completion : ofWell.get(well)) {
      sum += completion.massRate(equation);
    }
    return sum;
  }

  double pressure(int well) {
    double sum = 0;
    for (Completion completion : ofWell.get(well)) {
      sum += completion.pressurePart();
    }
    return sum;
  }

  private void requireStable(Well well, WellControl control) {
    if (lagged && control.bottomHolePressure().isPresent()) {
      throw new InputException(
          "scheme.wells",
          "well \""
              + well.name()
              + "\" has a bottom-hole pressure, which is unstable with \"lagged\" wells; use"
              + " \"implicit\"");
    }
  }
}
