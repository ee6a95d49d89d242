package org.porebound.dg;

import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/** The pressure and saturation at every corner, with each phase's view of them. */
final class State {
  final double[] pressure;
  final double[] saturation;
  final PhaseFields wetting;
  final PhaseFields nonwetting;

  State(Problem problem) {
    pressure = new double[problem.mesh().cornerCount()];
    saturation = new double[pressure.length];
    wetting = new PhaseFields(problem, Phase.WETTING, pressure, saturation);
    nonwetting = new PhaseFields(problem, Phase.NONWETTING, pressure, saturation);
  }

  PhaseFields of(Phase phase) {
    return phase == Phase.WETTING ? wetting : nonwetting;
  }
}
