package org.porebound.dg.step;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;
import org.porebound.dg.geometry.Outflow;
import org.porebound.dg.geometry.Vectors;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.BoundaryFace;
import org.porebound.dg.terms.Durations;
import org.porebound.dg.terms.PhaseFields;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.terms.Storage;
import org.porebound.dg.terms.StorageTerm;
import org.porebound.dg.wells.Wells;

/**
 * Blends backward Euler with BDF2, in flux form. With w the ratio of this step τ to the last, H the
 * mass that crosses a face or leaves a well in a step, and F its rate at the step's end,
 *
 * <pre>
 * β = 1 − blend w / (1 + 2 w),      H = β τ F + (1 − β) w H(last step)
 * </pre>
 *
 * <p>Sources and prescribed fluxes are known at all times, so they are taken a {@link #lag} before
 * the end, which is the same to second order.
 */
final class TimeBlend {
  /** BDF2 is unstable if steps keep growing by more than 1 + √2. */
  private static final double MOST_GROWTH = 3;

  /** Any cell can afford this share of its pores, or rounding would decide how it is blended. */
  private static final double TRACE = 1e-12;

  private final Space space;
  private final Balances balances;
  private final Wells wells;
  private final KnownMass known;
  private final List<BoundaryFace> boundary;
  private final OvershootGuard guard;

  /** By equation and face: first the mass to repeat, and then the duration of the new flow. */
  private double[][] faces = {};

  /** The known mass of each node and equation, before any blending; for linear fields alone. */
  private double[] unblended = {};

  private double size;

  /** What the step under way builds on, unless it takes backward Euler. */
  private @Nullable LastFlows blended;

  private double ratio;

  TimeBlend(Assembler assembler, KnownMass known, PressureLevels levels) {
    this.known = known;
    space = assembler.space;
    balances = assembler.balances;
    wells = assembler.wells;
    boundary = assembler.boundary;
    guard = new OvershootGuard(wells, levels, !known.sources.isEmpty());
  }

  /** Returns by what share of a step, at equal steps, the blended flow lags behind its end. */
  static double lag(double blend) {
    return blend / (3 - blend);
  }

  /** Adds the last step's part to the known mass, and returns how long the new flow acts. */
  Durations beginStep(StepStart start) {
    size = start.size();
    blended = null;
    unblended = start.blend() > 0 && space.nodes > 1 ? balances.known.clone() : new double[0];
    LastFlows last = LastFlows.in(start.carryover()).orElse(null);
    if (start.blend() == 0
        || !start.carryover().isSmooth()
        || last == null
        || size > MOST_GROWTH * last.size()) {
      return Durations.backwardEuler(size);
    }
    blended = last;
    ratio = size / last.size();
    double oldShare = start.blend() * ratio / (1 + 2 * ratio);
    oldShare *= guard.share(last.pressureChanges(), oldShare * ratio);
    double weight = oldShare * ratio;
    if (faces.length == 0) {
      faces = new double[2][space.mesh.faceCount()];
    }
    double[][] completions = new double[2][];
    double[][] shares = new double[2][];
    for (int equation = 0; equation < 2; equation++) {
      double[] masses = faces[equation];
      double[] crossed = last.faces()[equation];
      space.faceChunks.forEach(
          (from, to) -> {
            for (int face = from; face < to; face++) {
              masses[face] = weight * crossed[face];
            }
          });
      completions[equation] = Vectors.times(weight, last.completions()[equation]);
      for (BoundaryFace face : boundary) {
        faces[equation][face.face] *= face.holdsPressure() ? 1 : 0;
      }
      shares[equation] = affordable(equation, completions[equation]);
    }
    blendWells(completions, shares, oldShare);

    for (int equation = 0; equation < 2; equation++) {
      blendFaces(equation, shares[equation], oldShare);
      for (int node = 0; node < last.tilts()[equation].length; node++) {
        balances.known[2 * node + equation] += weight * last.tilts()[equation][node];
      }
    }
    return new Durations(size, (1 - oldShare) * size, faces);
  }

  /**
   * Returns what the next step needs of this one.
   *
   * @param crossed the mass that crossed each face, by equation
   * @param limited the limited fields
   */
  LastFlows flows(StepStart start, double[][] crossed, State limited, Storage storage) {
    double[][] completions = new double[2][wells.count()];
    double[][] tilts = new double[2][unblended.length / 2];
    for (PhaseFields phase : limited.phases) {
      Arrays.setAll(completions[phase.equation], i -> wells.mass(i, phase.equation));
      if (unblended.length > 0) {
        space.chunks.forEach(
            (from, to) -> findTilts(phase, storage, tilts[phase.equation], from, to));
      }
    }
    double[] changes = new double[space.cells.count];
    space.chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            changes[cell] =
                space.basis.mean(limited.pressure, cell)
                    - space.corners.mean(start.pressure(), cell);
          }
        });
    return new LastFlows(
        size, changes, new double[][] {crossed[0].clone(), crossed[1].clone()}, completions, tilts);
  }

  /**
   * Returns the share of its last outflow that each cell can afford to repeat. The terms of linear
   * fields must all have one weight, so there it is the flux limiter that mends what goes wrong.
   */
  private double[] affordable(int equation, double[] completions) {
    if (space.nodes > 1) {
      double[] whole = new double[space.cells.count];
      Arrays.fill(whole, 1);
      return whole;
    }
    double[] mobile = new double[space.cells.count];

    space.chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            MobileRange range = space.pores.range(cell);
            double residual = equation == PhaseLaws.WETTING ? range.lower() : 1 - range.upper();
            double capacity = known.capacity[equation][cell];
            mobile[cell] =
                Math.max(TRACE * capacity, balances.knownOf(cell, equation) - residual * capacity);
          }
        });
    return new BlendLimiter(space, wells, mobile, faces[equation], completions).shares();
  }

  /** A well has one weight for both phases and all its cells, so that it keeps to its rate. */
  private void blendWells(double[][] masses, double[][] shares, double oldShare) {
    for (int well = 0; well < wells.wellCount(); well++) {
      double share = 1;
      for (int i = wells.firstOf(well); i < wells.firstOf(well + 1); i++) {
        for (int equation = 0; equation < 2; equation++) {
          share =
              Math.min(share, masses[equation][i] < 0 ? shares[equation][wells.get(i).cell] : 1);
        }
      }
      for (int i = wells.firstOf(well); i < wells.firstOf(well + 1); i++) {
        wells.blend(i, (1 - share * oldShare) * size, share * masses[0][i], share * masses[1][i]);
        balances.addKnown(wells.get(i).cell, 0, share * masses[0][i]);
        balances.addKnown(wells.get(i).cell, 1, share * masses[1][i]);
      }
    }
  }

  private void blendFaces(int equation, double[] shares, double oldShare) {
    Mesh mesh = space.mesh;
    double[] masses = faces[equation];
    space.faceChunks.forEach(
        (from, to) -> {
          for (int face = from; face < to; face++) {
            int giver =
                mesh.faceCell(face, (int) (Double.doubleToRawLongBits(masses[face]) >>> 63));
            double share = masses[face] == 0 || giver == Mesh.OUTSIDE ? 1 : shares[giver];
            masses[face] = (1 - share * oldShare) * size;
          }
        });
    for (BoundaryFace face : boundary) {
      masses[face.face] = face.holdsPressure() ? masses[face.face] : size;
    }
    // Until the first assembly, this array is free.
    double[] repeated = balances.crossed[equation];
    addRepeated(equation, repeated);
    space.chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            balances.addKnown(cell, equation, -Outflow.of(mesh, repeated, cell));
          }
        });
    Arrays.fill(repeated, 0);
  }

  /** Adds to the mass that crosses each face what the step knew of it before it was solved. */
  void addKnownFlows(int equation, double[] crossed) {
    addRepeated(equation, crossed);
    for (BoundaryFace face : boundary) {
      crossed[face.face] -= size * face.inflow(equation);
    }
  }

  void releaseLastFlows() {
    blended = null;
  }

  /** Adds (1 − β) w H(last step) on each face. */
  private void addRepeated(int equation, double[] masses) {
    if (blended == null) {
      return;
    }
    double[] last = blended.faces()[equation];
    double[] durations = faces[equation];
    double perTime = ratio / size;
    space.faceChunks.forEach(
        (from, to) -> {
          for (int face = from; face < to; face++) {
            masses[face] += (size - durations[face]) * perTime * last[face];
          }
        });
  }

  private void findTilts(PhaseFields phase, Storage storage, double[] tilts, int from, int to) {
    StorageTerm stored = new StorageTerm(space, storage);
    for (int cell = from; cell < to; cell++) {
      int first = space.nodes * cell;
      stored.in(phase, cell);
      for (int node = 0; node < space.nodes; node++) {
        tilts[first + node] = stored.massAt(node) - unblended[2 * (first + node) + phase.equation];
      }
      double mean = space.basis.mean(tilts, cell);
      for (int node = first; node < first + space.nodes; node++) {
        tilts[node] -= mean;
      }
    }
  }
}
