package org.porebound.dg;

import org.porebound.api.Chunks;

/**
 * Makes a step's first guess by extending the last two solutions in time. It uses them as they were
 * before limiting, since that is the kind of solution that the next step will have.
 */
final class Predictor {
  private final State state;
  private final Chunks cells;
  private final VertexSpace vertices;
  private double[] lastPressure;
  private double[] lastSaturation;
  private double[] earlierPressure;
  private double[] earlierSaturation;
  private int known;
  private double lastSize;

  Predictor(Assembler assembler) {
    state = assembler.state;
    cells = assembler.cellChunks;
    vertices = assembler.vertices;
    lastPressure = new double[state.pressure.length];
    lastSaturation = new double[state.pressure.length];
    earlierPressure = new double[state.pressure.length];
    earlierSaturation = new double[state.pressure.length];
  }

  void forget() {
    known = 0;
  }

  /** Remembers the present state as the solution of a step. */
  void remember(double stepSize) {
    double[] pressure = earlierPressure;
    double[] saturation = earlierSaturation;
    earlierPressure = lastPressure;
    earlierSaturation = lastSaturation;
    lastPressure = pressure;
    lastSaturation = saturation;
    System.arraycopy(state.pressure, 0, pressure, 0, pressure.length);
    System.arraycopy(state.saturation, 0, saturation, 0, saturation.length);
    known = Math.min(2, known + 1);
    lastSize = stepSize;
  }

  /** Replaces the present state, the start of a step, by a guess of its end. */
  void guess(double stepSize, Safeguards safeguards) {
    if (known == 0) {
      if (vertices.allFieldsContinuous()) {
        // Limiters leave jumps, which the penalty would make the whole of the first residual.
        vertices.closeJumps(state.saturation, 0, vertices.count);
      }
      return;
    }
    double reach = known == 2 ? Math.min(1, stepSize / lastSize) : 0;
    cells.forEach(
        (from, to) -> {
          for (int i = 3 * from; i < 3 * to; i++) {
            double p = lastPressure[i];
            double s = lastSaturation[i];
            state.pressure[i] = p + safeguards.pressureChange(p, reach * (p - earlierPressure[i]));
            state.saturation[i] =
                s + Safeguards.saturationChange(reach * (s - earlierSaturation[i]));
          }
        });
  }
}
