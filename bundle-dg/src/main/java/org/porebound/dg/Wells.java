package org.porebound.dg;

import java.util.ArrayList;
import java.util.List;
import org.porebound.api.InputException;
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

  Wells(Problem problem, Scheme scheme, State state) {
    wells = problem.wells();
    lagged = scheme.laggedWells();
    for (Well well : wells) {
      List<Completion> completions = new ArrayList<>();
      for (int cell : well.cells()) {
        completions.add(Completion.spread(problem, state, cell));
      }
      if (well.bore().isPresent()) {
        Bore bore = well.bore().get();
        WellIndex.ofCells(problem, scheme.flux(), well.name(), bore)
            .forEach(
                (cell, index) ->
                    completions.add(Completion.bore(problem, state, cell, bore, index)));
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

  /** Adds a completion's term for both phases: in the present state, unless wells are lagged. */
  void add(Completion completion, CellRows rows) {
    volumeRate(completion, 0);
    for (int equation = 0; equation < 2; equation++) {
      rows.select(completion.cell, equation);
      completion.add(rows, !lagged);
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
