package org.porebound.report.page;

import java.util.List;
import org.porebound.api.model.Phase;
import org.porebound.api.simulation.StepReport;

/** One phase's masses over a run, as shares that compare between runs. */
final class Ledger {
  private final Phase phase;
  private final double initialMass;
  private final double greatestMass;

  Ledger(Phase phase, List<StepReport> history) {
    this.phase = phase;
    initialMass = history.get(0).mass(phase);
    double greatest = 0;
    for (StepReport step : history) {
      greatest = Math.max(greatest, step.mass(phase));
    }
    greatestMass = greatest;
  }

  /** Returns the mass that nothing accounts for, as a share of the most that was in place. */
  double error(StepReport step) {
    return share(step.mass(phase) - initialMass - step.inflow(phase) - step.adjustment(phase));
  }

  /** Returns the mass that limiting added, as a share of the most that was in place. */
  double adjustment(StepReport step) {
    return share(step.adjustment(phase));
  }

  /** Returns the net outflow as a share of the initial mass, or NaN if there was none of that. */
  double recovery(StepReport step) {
    return initialMass > 0 ? -step.inflow(phase) / initialMass : Double.NaN;
  }

  private double share(double mass) {
    return greatestMass > 0 ? mass / greatestMass : 0;
  }
}
