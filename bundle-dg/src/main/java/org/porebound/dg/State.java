package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/** The pressure and saturation at every corner, with each phase's view of them. */
final class State {
  final double[] pressure;
  final double[] saturation;

  /**
   * What rounding took from each pressure in this step; empty unless the flux is the paper's. Its
   * penalty turns the last bit of a pressure into grams of oil, so its jumps need these too.
   */
  final double[] pressureRest;

  final PhaseFields wetting;
  final PhaseFields nonwetting;

  State(Problem problem, boolean stiffPenalty) {
    pressure = new double[problem.mesh().cornerCount()];
    saturation = new double[pressure.length];
    pressureRest = new double[stiffPenalty ? pressure.length : 0];
    wetting = new PhaseFields(problem, Phase.WETTING, pressure, saturation);
    nonwetting = new PhaseFields(problem, Phase.NONWETTING, pressure, saturation);
  }

  void copyFrom(StepStart start, int fromCell, int toCell) {
    int from = 3 * fromCell;
    System.arraycopy(start.pressure(), from, pressure, from, 3 * toCell - from);
    System.arraycopy(start.saturation(), from, saturation, from, 3 * toCell - from);
    if (pressureRest.length > 0) {
      Arrays.fill(pressureRest, from, 3 * toCell, 0);
    }
  }

  /** Adds to a pressure, and keeps what rounding takes from the sum. */
  void raisePressure(int corner, double change) {
    if (pressureRest.length == 0) {
      pressure[corner] += change;
      return;
    }
    double before = pressure[corner];
    double whole = change + pressureRest[corner];
    pressure[corner] = before + whole;
    pressureRest[corner] = whole - (pressure[corner] - before);
  }

  PhaseFields of(Phase phase) {
    return phase == Phase.WETTING ? wetting : nonwetting;
  }
}
