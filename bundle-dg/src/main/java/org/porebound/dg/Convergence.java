package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.Chunks;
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

  private final Assembler assembler;
  private final VertexSpace vertices;
  private final Chunks chunks;
  private final double tolerance;

  /** By vertex: that of its best-conducting cell. */
  private final double[] conductance;

  // By chunk of vertices: the worst local error, and the sum of each equation's balances.
  private final double[] worst;
  private final double[][] sums;

  // By equation, in kg: what a unit conductance makes of rounded pressures over the step, and what
  // the whole balance may miss.
  private final double[] noise = new double[2];
  private final double[] wholeAllowed = new double[2];

  Convergence(Assembler assembler) {
    this.assembler = assembler;
    vertices = assembler.vertices;
    chunks = assembler.vertexChunks;
    tolerance = assembler.scheme.tolerance();
    worst = new double[chunks.count()];
    sums = new double[2][chunks.count()];
    conductance = new double[vertices.count];
    for (int corner = 0; corner < assembler.state.pressure.length; corner++) {
      int vertex = vertices.vertexOfNode()[corner];
      conductance[vertex] = Math.max(conductance[vertex], assembler.cells.conductance(corner / 3));
    }
  }

  /** Sets the tolerances of a step, none of them below what rounding alone leaves. */
  void beginStep(double time) {
    double step = assembler.balances.stepSize;
    // The ledger sums errors of either sign, so with this share its error hardly grows with time.
    double share = WHOLE_OVER_LOCAL * tolerance * Math.sqrt(step / (time + step));
    double[] largest = new double[assembler.cellChunks.count()];
    double[][] masses = new double[2][largest.length];
    assembler.cellChunks.forEach((from, to) -> survey(from, to, largest, masses));
    double pressure = Arrays.stream(largest).max().orElseThrow();
    double open = 0;
    for (BoundaryFace face : assembler.boundary) {
      if (face.holdsPressure) {
        pressure = Math.max(pressure, Math.abs(face.pressure[0]));
        open += Math.pow(assembler.cells.conductance(face.cell), 2);
      }
    }
    for (Completion completion : assembler.wells.completions()) {
      open += Math.pow(assembler.cells.conductance(completion.cell), 2);
    }
    for (Phase phase : Phase.values()) {
      PhaseFields fields = assembler.state.of(phase);
      int equation = fields.equation;
      double mass =
          Math.abs(total(masses[equation])) + LEAST_SHARE * vertices.wholePoreMass(equation);
      noise[equation] = step * fields.fluidity * fields.density(pressure) * ROUNDING * pressure;
      wholeAllowed[equation] = share * mass + noise[equation] * Math.sqrt(open);
    }
  }

  /** Returns the residual's size over the largest acceptable size, or NaN. */
  double error() {
    chunks.forEach(this::measure);
    return verdict();
  }

  /** Returns the least that {@link #error()} can be, given the residual's sums at the vertices. */
  double errorOfSums(double[] vertexSums) {
    chunks.forEach((from, to) -> measureSums(vertexSums, from, to));
    return verdict();
  }

  private double verdict() {
    double error = 0;
    for (double local : worst) {
      error = Math.max(error, local);
    }

    for (int equation = 0; equation < 2; equation++) {
      error = Math.max(error, Math.abs(total(sums[equation])) / wholeAllowed[equation]);
    }
    return error;
  }

  /** Returns the index of the balance that is furthest from zero, or of one that is NaN. */
  int worstBalance() {
    double[] residual = assembler.balances.residual;
    int found = 0;
    for (int row = 0; row < residual.length; row++) {
      if (Double.isNaN(residual[row])) {
        return row;
      }
      found = Math.abs(residual[row]) > Math.abs(residual[found]) ? row : found;
    }
    return found;
  }

  private void survey(int from, int to, double[] largestPressure, double[][] masses) {
    double[] known = assembler.balances.knownMass;
    double largest = 0;
    double mass0 = 0;
    double mass1 = 0;
    for (int cell = from; cell < to; cell++) {
      int at = Pattern.BLOCK * cell;
      largest = Math.max(largest, Math.abs(assembler.state.pressure[3 * cell]));
      mass0 += known[at] + known[at + 2] + known[at + 4];
      mass1 += known[at + 1] + known[at + 3] + known[at + 5];
    }
    int chunk = assembler.cellChunks.chunkOf(from);
    largestPressure[chunk] = largest;
    masses[0][chunk] = mass0;
    masses[1][chunk] = mass1;
  }

  private void measure(int from, int to) {
    double[] residual = assembler.balances.residual;
    double error = 0;
    double whole0 = 0;
    double whole1 = 0;
    for (int vertex = from; vertex < to; vertex++) {
      double sum0 = 0;
      double sum1 = 0;
      double largest0 = 0;
      double largest1 = 0;
      for (int i = vertices.starts[vertex]; i < vertices.starts[vertex + 1]; i++) {
        double first = residual[2 * vertices.corners[i]];
        double second = residual[2 * vertices.corners[i] + 1];
        sum0 += first;
        sum1 += second;
        largest0 = Math.max(largest0, Math.abs(first));
        largest1 = Math.max(largest1, Math.abs(second));
      }
      if (vertices.allFieldsContinuous()) {
        largest0 = Math.abs(sum0) / vertices.valence(vertex);
      }
      error = Math.max(error, Math.max(judged(largest0, vertex, 0), judged(largest1, vertex, 1)));
      whole0 += sum0 * vertices.poreMass(vertex, 0);
      whole1 += sum1 * vertices.poreMass(vertex, 1);
    }
    note(chunks.chunkOf(from), error, whole0, whole1);
  }

  private void measureSums(double[] vertexSums, int from, int to) {
    double error = 0;
    double whole0 = 0;
    double whole1 = 0;
    for (int vertex = from; vertex < to; vertex++) {
      double sum0 = vertexSums[2 * vertex];
      double sum1 = vertexSums[2 * vertex + 1];
      double largest =
          Math.max(judged(Math.abs(sum0), vertex, 0), judged(Math.abs(sum1), vertex, 1));
      error = Math.max(error, largest / vertices.valence(vertex));
      whole0 += sum0 * vertices.poreMass(vertex, 0);
      whole1 += sum1 * vertices.poreMass(vertex, 1);
    }
    note(chunks.chunkOf(from), error, whole0, whole1);
  }

  private void note(int chunk, double error, double whole0, double whole1) {
    worst[chunk] = error;
    sums[0][chunk] = whole0;
    sums[1][chunk] = whole1;
  }

  private double judged(double shareOfPores, int vertex, int equation) {
    double poreMass = vertices.poreMass(vertex, equation);
    return shareOfPores * poreMass / (tolerance * poreMass + noise[equation] * conductance[vertex]);
  }

  private static double total(double[] parts) {
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }
}
