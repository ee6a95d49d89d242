package org.porebound.dg.step;

import static org.porebound.dg.physics.PhaseLaws.WETTING;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.porebound.api.discretisation.Carryover;
import org.porebound.api.discretisation.MassBalance;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.model.CompletionFlow;
import org.porebound.api.model.Phase;
import org.porebound.api.model.WellStatus;
import org.porebound.dg.geometry.Rule;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.terms.AquiferTerm;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.SourceTerm;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.terms.StorageTerm;
import org.porebound.dg.wells.Wells;

/** The masses that moved in a converged step, taken from the very terms of its residual. */
public final class ConvergedStep implements StepSolution {
  private final Scheme scheme;
  private final Space space;
  private final State state;
  private final Balances balances;
  private final Wells wells;
  private final AquiferTerm aquifers;
  private final double[] aquiferMasses;
  private final List<BoundaryFace> boundary;
  private final StepEquations equations;
  private final State limited;
  private final @Nullable ConservedMass conserved;

  private final double[] pressure;
  private final double[] saturation;
  private final double[] capacities;

  // By equation, and then by cell or face, in kg.
  private final double[][] beforeFluxes;
  private final double[][] faceMasses;

  private double size;

  /** Takes a spare state, in which to weigh the limited fields. */
  public ConvergedStep(Scheme scheme, Assembler assembler, StepEquations equations, State spare) {
    this.scheme = scheme;
    this.equations = equations;
    space = assembler.space;
    state = assembler.state;
    balances = assembler.balances;
    wells = assembler.wells;
    aquifers = assembler.aquifers;
    aquiferMasses = new double[aquifers.aquiferCount()];
    boundary = assembler.boundary;
    limited = spare;
    conserved =
        scheme.conserved() ? new ConservedMass(space, scheme.storage(), equations.known) : null;
    pressure = new double[space.mesh.cornerCount()];
    saturation = equations.cornerSaturation;
    capacities = equations.cornerCapacities;
    beforeFluxes = new double[2][space.cells.count];
    faceMasses = balances.crossed;
  }

  /** Collects the arrays from the last assembly. */
  public void collect() {
    size = equations.start().size();
    KnownMass known = equations.known;
    for (int equation = 0; equation < 2; equation++) {
      System.arraycopy(
          known.withSources[equation], 0, beforeFluxes[equation], 0, space.cells.count);
      equations.blend.addKnownFlows(equation, faceMasses[equation]);
      for (int i = 0; i < wells.count(); i++) {
        beforeFluxes[equation][wells.get(i).cell] += wells.mass(i, equation);
      }
    }

    Arrays.setAll(aquiferMasses, aquifers::massOf);
    BitSet drained = new BitSet();
    for (int i = 0; i < aquifers.count(); i++) {
      beforeFluxes[WETTING][aquifers.cell(i)] += aquifers.mass(i);
      if (aquifers.mass(i) < 0) {
        drained.set(aquifers.cell(i));
      }
    }
    if (conserved != null) {
      conserved.closeBalances(state, balances, beforeFluxes[WETTING], faceMasses[WETTING]);
      drained.stream()
          .forEach(cell -> conserved.excuse(cell, space.basis.mean(state.saturation, cell)));
    }
    equations.view.write(pressure, saturation);
    space.chunks.forEach(this::findCapacities);
  }

  private void findCapacities(int from, int to) {
    StorageTerm stored = new StorageTerm(space, scheme.storage());
    double[] ofNodes = new double[space.nodes];
    for (int cell = from; cell < to; cell++) {
      stored.in(state.wetting, cell);
      for (int node = 0; node < ofNodes.length; node++) {
        ofNodes[node] = stored.capacityAt(node);
      }
      space.basis.weighCorners(ofNodes, cell, capacities);
    }
  }

  @Override
  public Carryover settle(double[] addedWettingMass) {
    // Two-point pressures have no gradient, so their velocity comes from the flows too.
    boolean keepsFlows = equations.start().blend() > 0 || scheme.pressureDegree() == 0;
    Carryover next = wells.addTo(equations.addTo(Carryover.none().withSmooth(true)));
    next = aquifers.addTo(next, aquiferMasses);
    if (conserved != null || keepsFlows) {
      space.chunks.forEach((from, to) -> limited.read(pressure, saturation, from, to));
    }
    if (conserved != null) {
      double[][] carried = conserved.settle(limited, beforeFluxes, faceMasses, addedWettingMass);
      next = equations.known.carry.remember(next, carried);
    }
    if (keepsFlows) {
      next =
          equations
              .blend
              .flows(equations.start(), faceMasses, limited, scheme.storage())
              .addTo(next);
    }
    equations.releaseStart();
    return next;
  }

  @Override
  public Optional<MassBalance> massBalance() {
    return Optional.ofNullable(conserved);
  }

  @Override
  public double[] pressure() {
    return pressure;
  }

  @Override
  public double[] saturation() {
    return saturation;
  }

  @Override
  public double[] wettingCapacities() {
    return capacities;
  }

  @Override
  public double[] wettingMassBeforeFluxes() {
    return beforeFluxes[WETTING];
  }

  @Override
  public double[] wettingFaceFluxes() {
    return faceMasses[WETTING];
  }

  @Override
  public double sourceInflow(Phase phase) {
    int equation = PhaseLaws.equationOf(phase);
    double mass = 0;
    for (SourceTerm source : equations.known.sources) {
      mass += source.equation == equation ? Arrays.stream(source.mass).sum() : 0;
    }
    for (int i = 0; i < wells.count(); i++) {
      mass += wells.mass(i, equation);
    }
    return phase == Phase.WETTING ? mass + Rule.sum(aquiferMasses) : mass;
  }

  @Override
  public double aquiferInflow(int aquifer) {
    return aquiferMasses[aquifer];
  }

  @Override
  public double boundaryInflow(Phase phase) {
    double mass = 0;
    for (BoundaryFace face : boundary) {
      mass -= faceMasses[PhaseLaws.equationOf(phase)][face.face];
    }
    return mass;
  }

  @Override
  public double wellRate(int well, Phase phase) {
    double mass = 0;
    for (int i = wells.firstOf(well); i < wells.firstOf(well + 1); i++) {
      mass += wells.mass(i, PhaseLaws.equationOf(phase));
    }
    return mass / size;
  }

  @Override
  public double wellPressure(int well) {
    return wells.pressure(well);
  }

  @Override
  public WellStatus wellStatus(int well) {
    return wells.status(well);
  }

  @Override
  public List<CompletionFlow> completions(int well) {
    return wells.readings(well, size);
  }
}
