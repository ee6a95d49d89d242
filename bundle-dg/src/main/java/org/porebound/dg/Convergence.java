package org.porebound.dg;

import org.porebound.api.RunContext;
import org.porebound.api.model.Phase;

/**
 * Judges a residual, phase by phase. Each corner's balance is held against its pore mass, and the
 * sum of all balances, which is what the ledger will miss, against the phase's mass in place.
 *
 * <p>With the paper's flux the non-wetting balance of a corner sees little but the pressure
 * penalty, so that one is judged by its mean over a vertex, from which the penalty drops out.
 */
final class Convergence {
  /** The tolerance of a phase's whole balance over that of a local one. */
  private static final double WHOLE_OVER_LOCAL = 5e-5;

  /** A phase that is all but absent is judged as if it filled this share of the pores. */
  private static final double LEAST_SHARE = 1e-3;

  /** The error of a pressure, relative to its size, as the fluxes and their penalty magnify it. */
  private static final double ROUNDING = 20 * Math.ulp(1.0);

  private static final int SUMS = 8;

  private final Assembler assembler;
  private final VertexSpace vertices;
  private final Chunks chunks;
  private final double tolerance;

  /** By vertex: that of its best-conducting cell. */
  private final double[] conductance;

  /** By chunk, and then by equation: the worst local error, the sum, and the known mass. */
  private final double[] partial;

  /** By equation: what a unit conductance makes of rounded pressures over the step, in kg. */
  private final double[] noise = new double[2];

  /** That of the cells where pressure drives flow into the domain, summed as errors are. */
  private double openConductance;

  private double wholeTolerance;

  Convergence(Assembler assembler, RunContext context) {
    this.assembler = assembler;
    vertices = assembler.vertices;
    chunks = new Chunks(vertices.count, context);
    tolerance = assembler.scheme.tolerance();
    partial = new double[SUMS * chunks.count()];
    conductance = new double[vertices.count];
    for (int corner = 0; corner < assembler.state.pressure.length; corner++) {
      int vertex = vertices.vertexOfNode()[corner];
      conductance[vertex] = Math.max(conductance[vertex], assembler.cells.conductance(corner / 3));
    }
  }

  /** Works out what rounding alone leaves of the balances in this step. */
  void beginStep(double time, double largestPressure) {
    // The ledger sums errors of either sign, so with this share its error hardly grows with time.
    wholeTolerance =
        WHOLE_OVER_LOCAL
            * tolerance
            * Math.sqrt(assembler.balances.stepSize / (time + assembler.balances.stepSize));
    double largest = largestPressure;
    double squares = 0;
    for (BoundaryFace face : assembler.boundary) {
      if (face.holdsPressure) {
        largest = Math.max(largest, Math.abs(face.pressure[0]));
        squares += Math.pow(assembler.cells.conductance(face.cell), 2);
      }
    }
    for (Completion completion : assembler.wells.completions()) {
      squares += Math.pow(assembler.cells.conductance(completion.cell), 2);
    }
    openConductance = Math.sqrt(squares);
    for (Phase phase : Phase.values()) {
      PhaseFields fields = assembler.state.of(phase);
      double strength = fields.fluidity * fields.density(largest);
      noise[fields.equation] = assembler.balances.stepSize * strength * ROUNDING * largest;
    }
  }

  /** Returns the residual's size over the largest acceptable size, or NaN. */
  double error() {
    chunks.forEach(this::measure);
    double error = 0;
    for (int equation = 0; equation < 2; equation++) {
      double sum = 0;
      double mass = 0;
      for (int at = 3 * equation; at < partial.length; at += SUMS) {
        error = Math.max(error, partial[at]);
        sum += partial[at + 1];
        mass += partial[at + 2];
      }
      double allowed = wholeTolerance * mass + noise[equation] * openConductance;
      error = Math.max(error, Math.abs(sum) / allowed);
    }
    return error;
  }

  /** Returns the index of the balance that is furthest from zero, or of one that is NaN. */
  int worstBalance() {
    double[] residual = assembler.balances.residual;
    int worst = 0;
    for (int row = 0; row < residual.length; row++) {
      if (Double.isNaN(residual[row])) {
        return row;
      }
      worst = Math.abs(residual[row]) > Math.abs(residual[worst]) ? row : worst;
    }
    return worst;
  }

  private void measure(int chunk, int from, int to) {
    measure(0, vertices.allFieldsContinuous(), SUMS * chunk, from, to);
    measure(1, false, SUMS * chunk + 3, from, to);
  }

  private void measure(int equation, boolean byVertex, int at, int from, int to) {
    double[] residual = assembler.balances.residual;

    double worst = 0;
    double whole = 0;
    double mass = 0;
    for (int vertex = from; vertex < to; vertex++) {
      double sum = 0;
      double largest = 0;
      for (int i = vertices.starts[vertex]; i < vertices.starts[vertex + 1]; i++) {
        int row = 2 * vertices.corners[i] + equation;
        double size = Math.abs(residual[row]);
        sum += residual[row];
        largest = size > largest ? size : largest;
        mass += assembler.balances.knownMass[row];
      }
      double poreMass = vertices.poreMass(vertex, equation);
      double local = poreMass * (byVertex ? Math.abs(sum) / vertices.valence(vertex) : largest);
      double allowed = tolerance * poreMass + noise[equation] * conductance[vertex];
      if (local > worst * allowed) {
        worst = local / allowed;
      }
      whole += sum * poreMass;
      mass += LEAST_SHARE * poreMass * vertices.valence(vertex);
    }
    partial[at] = worst;
    partial[at + 1] = whole;
    partial[at + 2] = Math.abs(mass);
  }
}
