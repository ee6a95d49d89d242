package org.porebound.dg.step;

import java.util.List;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.discretisation.StepStart;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.geometry.Partition;
import org.porebound.dg.geometry.Rule;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.PhaseFields;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.wells.Wells;

/**
 * Judges a residual, phase by phase. Each node's balance is held against its pore mass, and the sum
 * of all balances against a far smaller share of the whole.
 */
public final class Convergence {
  /** Where mass is booked, the ledger adds the sums up, so they are held to the mass in place. */
  private static final double BOOKED_WHOLE_OVER_LOCAL = 5e-5;

  /** Where it is conserved, the next step makes them good, and they need only fix the pressure. */
  private static final double CONSERVED_WHOLE_OVER_LOCAL = 1e-3;

  /** A phase that is all but absent is judged as if it filled this share of the pores. */
  private static final double LEAST_SHARE = 1e-3;

  /** The equations of gradients move no mass, so they may miss by this much more. */
  private static final double MOMENT_OVER_BALANCE = 10;

  /** The error of a pressure, relative to its size, as the fluxes and their penalty magnify it. */
  private static final double STIFF_ROUNDING = 20 * Math.ulp(1.0);

  private static final double ROUNDING = 10 * STIFF_ROUNDING;

  // A rough solve may leave this share of the balances, each so many times beyond its tolerance.
  private static final double STRAGGLERS = 2e-3;
  private static final double STRAGGLER_SLACK = 5;

  private final Scheme scheme;
  private final Space space;
  private final State state;
  private final NodeGroups nodes;
  private final Partition groups;
  private final Chunks chunks;
  private final double[] residual;
  private final List<BoundaryFace> boundary;
  private final Wells wells;

  /** By group: the conductance of its best cell. */
  private final double[] conductance;

  // By chunk of groups: the worst local error, and the sum of each equation's balances.
  private final double[] worst;
  private final double[][] sums;

  // By equation, in kg: what a unit conductance makes of rounded pressures over the step, and what
  // the whole balance may miss.
  private final double[] noise = new double[2];
  private final double[] wholeAllowed = new double[2];
  private boolean byVertexMeans;

  Convergence(Scheme scheme, Assembler assembler, RunContext context) {
    this.scheme = scheme;
    space = assembler.space;
    state = assembler.state;
    nodes = assembler.nodes;
    residual = assembler.balances.residual;
    boundary = assembler.boundary;
    wells = assembler.wells;
    groups = nodes.groups;
    chunks = context.chunks(groups.count);
    worst = new double[chunks.count()];
    sums = new double[2][chunks.count()];
    conductance = new double[groups.count];
    for (int node = 0; node < space.nodeCount(); node++) {
      int group = groups.groupOf[node];
      conductance[group] =
          Math.max(conductance[group], space.pores.conductance[node / space.nodes]);
    }
  }

  /** Sets the tolerances of a step, none of them below what rounding alone leaves. */
  void beginStep(StepStart start, KnownMass known) {
    byVertexMeans = scheme.flux().isStiff() && !scheme.conserved() && start.blend() == 0;
    double pressure = 0;
    for (int cell = 0; cell < space.cells.count; cell++) {
      pressure = Math.max(pressure, Math.abs(state.pressure[space.nodes * cell]));
    }
    double open = 0;
    for (BoundaryFace face : boundary) {
      if (face.holdsPressure()) {
        pressure = Math.max(pressure, Math.abs(face.meanPressure()));
        open += Math.pow(space.pores.conductance[face.cell], 2);
      }
    }
    for (int i = 0; i < wells.count(); i++) {
      open += Math.pow(space.pores.conductance[wells.get(i).cell], 2);
    }
    double rounding = pressure * (scheme.flux().isStiff() ? STIFF_ROUNDING : ROUNDING);
    for (PhaseFields phase : state.phases) {
      int equation = phase.equation;
      noise[equation] =
          start.size() * phase.laws.fluidity(pressure) * phase.laws.density(pressure) * rounding;
      wholeAllowed[equation] =
          scheme.tolerance() * wholeScale(start, known.withSources[equation], equation)
              + noise[equation] * Math.sqrt(open);
    }
  }

  /**
   * Tells whether the non-wetting balance is judged by its mean over a vertex. With the paper's
   * flux that of one corner sees little but the pressure penalty, which drops out of the mean. That
   * will do unless the flows of that phase are needed, to conserve it or to blend the next step.
   */
  public boolean judgesByVertexMeans() {
    return byVertexMeans;
  }

  /** Returns the residual's size over the largest acceptable size, or NaN. */
  public double error() {
    chunks.forEach(this::measure);
    return verdict(1);
  }

  /**
   * Returns the error of a solve that only has to come near, against a wider tolerance. It does not
   * wait for the last few cells of a front, each of which would cost an iteration on all cells.
   */
  double roughError(double slack) {
    double error = error() / slack;
    return error > 1 && error <= STRAGGLER_SLACK && countBeyond(slack) <= STRAGGLERS * groups.count
        ? verdict(STRAGGLER_SLACK) / slack
        : error;
  }

  private int countBeyond(double slack) {
    return chunks
        .map(
            (from, to) -> {
              int count = 0;
              for (int cell = from; cell < to; cell++) {
                int row = space.stride * cell;
                count +=
                    judged(Math.abs(residual[row]), cell, 0) > slack
                            || judged(Math.abs(residual[row + 1]), cell, 1) > slack
                        ? 1
                        : 0;
              }
              return count;
            })
        .stream()
        .mapToInt(Integer::intValue)
        .sum();
  }

  /** Returns the least that {@link #error()} can be, given the residual's sums over the groups. */
  public double errorOfSums(double[] groupSums) {
    chunks.forEach((from, to) -> measureSums(groupSums, from, to));
    return verdict(1);
  }

  /** Returns the index of the balance that is furthest from zero, or of one that is NaN. */
  int worstBalance() {
    int found = 0;
    for (int row = 0; row < residual.length; row++) {
      if (row % space.stride < 2 && !(Math.abs(residual[row]) <= Math.abs(residual[found]))) {
        if (Double.isNaN(residual[row])) {
          return row;
        }
        found = row;
      }
    }
    return found;
  }

  private double wholeScale(StepStart start, double[] masses, int equation) {
    if (scheme.conserved()) {
      return CONSERVED_WHOLE_OVER_LOCAL * nodes.wholePoreMass(equation);
    }
    // The ledger sums errors of either sign, so with this root its error hardly grows with time.
    return BOOKED_WHOLE_OVER_LOCAL
        * Math.sqrt(start.size() / (start.time() + start.size()))
        * (Math.abs(Rule.sum(masses)) + LEAST_SHARE * nodes.wholePoreMass(equation));
  }

  private double verdict(double localSlack) {
    double error = wells.areSettled() ? 0 : Math.nextUp(1.0);
    for (double local : worst) {
      error = Math.max(error, local / localSlack);
    }
    for (int equation = 0; equation < 2; equation++) {
      error = Math.max(error, Math.abs(Rule.sum(sums[equation])) / wholeAllowed[equation]);
    }
    return error;
  }

  private void measure(int from, int to) {
    nodes.weigh(state, from, to);
    if (space.nodes == 1) {
      measureMeans(from, to);
      return;
    }
    double error = 0;
    for (int equation = 0; equation < 2; equation++) {
      boolean byMean = byVertexMeans && equation == PhaseLaws.NONWETTING;
      double whole = 0;
      for (int group = from; group < to; group++) {
        double sum = 0;
        double largest = 0;
        for (int i = groups.starts[group]; i < groups.starts[group + 1]; i++) {
          double balance = residual[space.stride * groups.members[i] + equation];
          sum += balance;
          largest = Math.max(largest, Math.abs(balance));
        }
        double missed = byMean ? Math.abs(sum) / groups.size(group) : largest;
        error = Math.max(error, judged(missed, group, equation));
        whole += sum * nodes.unitMass(group, equation);
      }
      sums[equation][chunks.chunkOf(from)] = whole;
    }
    worst[chunks.chunkOf(from)] = Math.max(error, errorOfMoments(from, to));
  }

  /**
   * Does the same where each cell is a group. Few cells raise the error, so few need a division.
   */
  private void measureMeans(int from, int to) {
    double error = 0;
    for (int equation = 0; equation < 2; equation++) {
      double whole = 0;
      for (int cell = from; cell < to; cell++) {
        double balance = residual[space.stride * cell + equation];
        if (!(Math.abs(balance) * nodes.weight(cell, equation) <= error * scheme.tolerance())) {
          error = Math.max(error, judged(Math.abs(balance), cell, equation));
        }
        whole += balance * nodes.unitMass(cell, equation);
      }
      sums[equation][chunks.chunkOf(from)] = whole;
    }
    worst[chunks.chunkOf(from)] = Math.max(error, errorOfMoments(from, to));
  }

  /** Only the moments of the whole flow count: those of qc may be huge where no phase moves. */
  private double errorOfMoments(int fromCell, int toCell) {
    double error = 0;
    for (int j = 0; j < Math.min(space.gradients, space.cells.dimension); j++) {
      for (int cell = fromCell; cell < toCell; cell++) {
        double missed = Math.abs(residual[space.block * cell + MeanFlux.GRADIENT + j]);
        error = Math.max(error, judged(missed / MOMENT_OVER_BALANCE, cell, PhaseLaws.WETTING));
      }
    }
    return error;
  }

  private void measureSums(double[] groupSums, int from, int to) {
    double error = 0;
    for (int equation = 0; equation < 2; equation++) {
      double whole = 0;
      for (int group = from; group < to; group++) {
        double sum = groupSums[2 * group + equation];
        error = Math.max(error, judged(Math.abs(sum) / groups.size(group), group, equation));
        whole += sum * nodes.unitMass(group, equation);
      }
      sums[equation][chunks.chunkOf(from)] = whole;
    }
    worst[chunks.chunkOf(from)] = error;
  }

  private double judged(double missed, int group, int equation) {
    return missed
        * nodes.unitMass(group, equation)
        / (scheme.tolerance() * nodes.poreMass(group, equation)
            + noise[equation] * conductance[group]);
  }
}
