package org.porebound.dg.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.PhaseFields;
import org.porebound.dg.terms.SourceTerm;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.terms.StorageTerm;

/**
 * Fills in the mass that a step knows of before it is solved: what the fields hold at its start,
 * what the last step carried over, and what sources and prescribed fluxes bring. Its arrays are by
 * equation and then cell, in kg.
 */
final class KnownMass {
  final List<SourceTerm> sources = new ArrayList<>();

  /** What each cell starts with, and what it would hold if one phase filled it then. */
  final double[][] atStart;

  final double[][] capacity;

  /** That and what the sources add. */
  final double[][] withSources;

  final MassCarry carry;

  private final Space space;
  private final State state;
  private final Balances balances;
  private final List<BoundaryFace> boundary;
  private final Scheme scheme;

  KnownMass(Problem problem, Scheme scheme, Assembler assembler) {
    this.scheme = scheme;
    space = assembler.space;
    state = assembler.state;
    balances = assembler.balances;
    boundary = assembler.boundary;
    atStart = new double[2][space.cells.count];
    capacity = new double[2][space.cells.count];

    carry = new MassCarry(space, state, capacity);
    for (Phase phase : Phase.values()) {
      problem.source(phase).ifPresent(rate -> sources.add(new SourceTerm(space, phase, rate)));
    }
    withSources = sources.isEmpty() ? atStart : new double[2][space.cells.count];
  }

  /** Sets the state to the start of a step, and finds the known mass. */
  void beginStep(StepStart start) {
    space.chunks.forEach(
        (from, to) -> {
          state.read(start.pressure(), start.saturation(), from, to);
          state.phases.forEach(phase -> store(phase, from, to));
        });
    if (scheme.conserved()) {
      carry.release(start, balances, atStart);
    }
    double end = start.time() + start.size();
    double givenAt = end - TimeBlend.lag(start.blend()) * start.size();
    for (int equation = 0; equation < 2; equation++) {
      System.arraycopy(atStart[equation], 0, withSources[equation], 0, space.cells.count);
      Arrays.fill(balances.crossed[equation], 0);
    }
    for (SourceTerm source : sources) {
      source.add(balances, givenAt, start.size());
      double[] mass = withSources[source.equation];
      Arrays.setAll(mass, cell -> mass[cell] + source.mass[cell]);
    }
    for (BoundaryFace face : boundary) {
      face.evaluate(start.time(), end, givenAt);
      for (int equation = 0; equation < 2; equation++) {
        face.addInflow(balances, equation, start.size());
      }
    }
  }

  private void store(PhaseFields phase, int from, int to) {
    StorageTerm stored = new StorageTerm(space, scheme.storage());
    for (int cell = from; cell < to; cell++) {
      atStart[phase.equation][cell] = stored.in(phase, cell).mass();
      capacity[phase.equation][cell] = stored.capacity();
      for (int node = 0; node < space.nodes; node++) {
        balances.known[2 * (space.nodes * cell + node) + phase.equation] = stored.massAt(node);
      }
    }
  }
}
