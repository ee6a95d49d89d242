package org.porebound.dg.step;

import java.util.List;
import org.porebound.api.RunContext;
import org.porebound.api.model.Problem;
import org.porebound.dg.terms.AquiferTerm;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.CellRows;
import org.porebound.dg.terms.Flow;
import org.porebound.dg.terms.LinearFlow;
import org.porebound.dg.terms.MeanFlow;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.wells.MeasuredIndex;
import org.porebound.dg.wells.Wells;

/** Puts the terms of a scheme together, and sums them chunk by chunk of cells. */
public final class Assembler {
  public final Space space;
  public final State state;
  public final Balances balances;
  public final NodeGroups nodes;
  public final List<BoundaryFace> boundary;
  public final Flow flow;
  public final Wells wells;
  public final AquiferTerm aquifers;

  public Assembler(Problem problem, Scheme scheme, RunContext context) {
    space = scheme.spaceOf(problem, context);
    state = scheme.stateOf(problem, space);
    MeasuredIndex index = SteadyScheme.indexOf(scheme, context::warn);
    wells = new Wells(problem, space, state, scheme.laggedWells(), index);
    List<int[]> bores = wells.cellsOfBores();
    balances = new Balances(space, bores);
    nodes = new NodeGroups(space, scheme.flux().isStiff(), bores);
    boundary = BoundaryFace.allOf(problem, space);
    aquifers = new AquiferTerm(problem, space, state);
    flow =
        scheme.solvesForSlopes()
            ? new LinearFlow(
                problem, space, state, balances, boundary, scheme.flux(), scheme.storage())
            : new MeanFlow(
                problem,
                space,
                state,
                balances,
                boundary,
                scheme.penalty(),
                scheme.slopes() == Scheme.Slopes.HELD);

    scaleForPressure(0);
  }

  /** Measures balances against the pore masses at this pressure. */
  public void scaleForPressure(double typical) {
    nodes.scale(balances, state, typical);
  }

  /** Computes the residual of the present state and, if asked, its Jacobian. */
  public void assemble(boolean withJacobian) {
    space.chunks.forEach(
        (from, to) -> {
          state.nonwetting.follow(from, to);
          flow.update(from, to, withJacobian);
        });
    wells.solveBores();
    space.chunks.forEach(
        (from, to) -> {
          CellRows rows =
              CellRows.cleared(space, balances, balances.jacobian, withJacobian, from, to);
          flow.add(from, to, rows);
          wells.add(from, rows);
          aquifers.add(from, rows);
        });
    if (withJacobian) {
      wells.addBores(balances);
    }
  }
}
