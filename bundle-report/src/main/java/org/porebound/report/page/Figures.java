package org.porebound.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.model.Phase;
import org.porebound.api.simulation.StepReport;

/** The numbers that sum up a run, in SI, under the names of the columns of {@code sweep.csv}. */
final class Figures {
  private Figures() {}

  static Map<String, Number> of(RunRecord run, int cells) {
    List<StepReport> history = run.history();
    StepReport last = history.get(history.size() - 1);
    long cuts = 0;
    long newtonIterations = 0;
    long linearIterations = 0;
    double saturationMin = last.saturationMin();
    double saturationMax = last.saturationMax();
    double pressureMin = last.pressureMin();
    double pressureMax = last.pressureMax();
    for (StepReport step : history) {
      cuts += step.cuts();
      newtonIterations += step.newtonIterations();
      linearIterations += step.linearIterations();
      saturationMin = Math.min(saturationMin, step.saturationMin());
      saturationMax = Math.max(saturationMax, step.saturationMax());
      pressureMin = Math.min(pressureMin, step.pressureMin());
      pressureMax = Math.max(pressureMax, step.pressureMax());
    }
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("time", last.time());
    figures.put("cells", cells);
    figures.put("steps", last.index());
    figures.put("step_cuts", cuts);
    figures.put("newton_iterations", newtonIterations);
    figures.put("linear_iterations", linearIterations);
    figures.put("saturation_min", saturationMin);
    figures.put("saturation_max", saturationMax);
    figures.put("pressure_min", pressureMin);
    figures.put("pressure_max", pressureMax);
    figures.put("recovery", new Ledger(Phase.NONWETTING, history).recovery(last));
    for (Phase phase : Phase.values()) {
      Ledger ledger = new Ledger(phase, history);
      double worstError = 0;
      for (StepReport step : history) {
        worstError = Math.max(worstError, Math.abs(ledger.error(step)));
      }
      figures.put(name(phase, "mass"), last.mass(phase));
      figures.put(name(phase, "inflow"), last.inflow(phase));
      figures.put(name(phase, "adjustment"), last.adjustment(phase));
      figures.put(name(phase, "ledger_error"), worstError);
    }
    figures.put("wall_seconds", run.wallSeconds());
    return figures;
  }

  private static String name(Phase phase, String quantity) {
    return phase.name().toLowerCase(Locale.ROOT) + "_" + quantity;
  }
}
