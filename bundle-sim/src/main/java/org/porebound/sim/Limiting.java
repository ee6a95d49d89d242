package org.porebound.sim;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.Chunks;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.limiter.LimiterState;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Rock;
import org.porebound.api.simulation.SimulationOptions;

/** Limits a converged step in place, and accounts for the mass that this moves. */
final class Limiting {
  /**
   * What limiting did to a step. Masses are in kg.
   *
   * @param wettingInflow what came in through the boundary, by the limited fluxes
   * @param wettingAdjustment what was added with no flux to carry it
   */
  record Result(int passes, double wettingInflow, double wettingAdjustment) {}

  private final Domain domain;
  private final Mesh mesh;
  private final Scheme scheme;
  private final Chunks chunks;
  private final CellFluxes fluxes;
  private final boolean strict;
  private final int corners;
  private final int[] zones;
  private final boolean[] capillaryZones;
  private final double @Nullable [] anchors;
  private final double[] lowerBounds;
  private final double[] upperBounds;
  private final double[] masses;
  private final double[] unlimitedMasses;
  private List<Range> filledBounds = List.of();

  Limiting(Domain domain, Scheme scheme, Chunks chunks, SimulationOptions.BoundsMode mode) {
    this.domain = domain;
    this.scheme = scheme;
    this.chunks = chunks;
    mesh = domain.inner().mesh();
    corners = mesh.cornersPerCell();
    fluxes = new CellFluxes(mesh);
    strict = mode == SimulationOptions.BoundsMode.STRICT;
    Rock rock = domain.inner().rock();
    zones = new int[mesh.cellCount()];
    capillaryZones = new boolean[rock.types().size()];
    boolean anyCapillarity = false;
    for (int cell = 0; cell < zones.length; cell++) {
      zones[cell] = rock.typeIndex(cell);
      capillaryZones[zones[cell]] = rock.type(cell).capillaryPressure().isPresent();
      anyCapillarity |= capillaryZones[zones[cell]];
    }
    anchors = anyCapillarity ? new double[mesh.cornerCount()] : null;
    if (anchors != null) {
      Arrays.fill(anchors, Double.NaN);
    }
    lowerBounds = new double[zones.length];
    upperBounds = new double[zones.length];
    masses = new double[zones.length];
    unlimitedMasses = new double[zones.length];
  }

  /** Applies the limiters in turn to the solution of a step that started from some fields. */
  Result apply(
      List<LimiterChain.Link> chain,
      StepSolution solution,
      Fields before,
      List<Range> bounds,
      int step) {
    fillBounds(bounds);
    LimiterState state = scheme.ask(() -> stateOf(solution));
    for (int cell : chunks.map((from, to) -> prepare(state, before, from, to))) {
      if (cell >= 0) {
        throw scheme.notFinite("the step at " + domain.place(cell));
      }
    }
    int passes = 0;
    double inflow = fluxes.boundaryInflow(state);
    double adjustment = 0;
    boolean meansBounded = false;
    for (LimiterChain.Link link : chain) {
      passes = Math.max(passes, link.plugin().demand(step, () -> link.session().apply(state)));
      meansBounded |= link.guarantees().contains(Limiter.Guarantee.BOUNDS_MEANS);
      double added = audit(link, state, strict && meansBounded, step);
      double limitedInflow = fluxes.boundaryInflow(state);
      if (!Double.isFinite(limitedInflow)) {
        throw link.plugin().failure(step, "returned NaN or infinity as a flux", null);
      }
      // Rebuilding the means from the fluxes undoes whatever earlier limiters added.
      boolean rebuilt = link.guarantees().contains(Limiter.Guarantee.BALANCES_FLUXES);
      adjustment = rebuilt ? added : adjustment + added - (limitedInflow - inflow);
      inflow = limitedInflow;
    }
    return new Result(passes, inflow, adjustment);
  }

  /** Copies the step just limited into the fields. Returns the greatest change of a cell's mean. */
  double commit(StepSolution solution, Fields fields) {
    double[] pressure = solution.pressure();
    double[] saturation = solution.saturation();
    return Collections.max(
        chunks.map((from, to) -> commit(pressure, saturation, fields, from, to)));
  }

  private double commit(double[] pressure, double[] saturation, Fields fields, int from, int to) {
    double[] kept = fields.saturation();
    double most = 0;
    for (int cell = from; cell < to; cell++) {
      double change = 0;
      for (int i = corners * cell; i < corners * (cell + 1); i++) {
        change += saturation[i] - kept[i];
        kept[i] = saturation[i];
      }
      most = Math.max(most, Math.abs(change));
      fields.imbalance()[cell] = masses[cell] - unlimitedMasses[cell];
    }
    System.arraycopy(
        pressure, corners * from, fields.pressure(), corners * from, corners * (to - from));
    return most / corners;
  }

  private LimiterState stateOf(StepSolution solution) {
    LimiterState.Builder state =
        LimiterState.builder(mesh, solution.saturation())
            .cornerCapacities(solution.wettingCapacities())
            .fluxes(solution.wettingMassBeforeFluxes(), solution.wettingFaceFluxes())
            .bounds(lowerBounds, upperBounds)
            .zones(zones);
    return (anchors == null ? state : state.anchors(anchors)).build();
  }

  /** Notes the masses and sets the anchors. Returns the first cell that is not finite, or -1. */
  private int prepare(LimiterState state, Fields before, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      masses[cell] = state.mass(cell);
      unlimitedMasses[cell] = fluxes.massAfter(state, cell);
      if (!Double.isFinite(masses[cell] + unlimitedMasses[cell])) {
        return cell;
      }
      if (anchors != null && capillaryZones[zones[cell]]) {
        System.arraycopy(before.saturation(), corners * cell, anchors, corners * cell, corners);
      }
    }
    return -1;
  }

  private double audit(LimiterChain.Link link, LimiterState state, boolean enforce, int step) {
    LimiterAudit audit = new LimiterAudit(state, link.guarantees(), fluxes, masses, enforce);
    double added = 0;
    for (LimiterAudit.Finding finding : chunks.map(audit::of)) {
      if (finding.fault() != null) {
        throw link.plugin()
            .failure(step, finding.fault() + " at " + domain.place(finding.cell()), null);
      }
      added += finding.added();
    }
    return added;
  }

  private void fillBounds(List<Range> bounds) {
    boolean same = bounds.size() == filledBounds.size();
    for (int type = 0; same && type < bounds.size(); type++) {
      same =
          bounds.get(type).lower() == filledBounds.get(type).lower()
              && bounds.get(type).upper() == filledBounds.get(type).upper();
    }
    for (int cell = 0; !same && cell < zones.length; cell++) {
      lowerBounds[cell] = bounds.get(zones[cell]).lower();
      upperBounds[cell] = bounds.get(zones[cell]).upper();
    }
    filledBounds = bounds;
  }
}
