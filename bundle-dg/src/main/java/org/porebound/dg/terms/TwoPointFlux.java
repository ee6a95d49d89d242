package org.porebound.dg.terms;

import static org.porebound.dg.physics.PhaseLaws.NONWETTING;
import static org.porebound.dg.physics.PhaseLaws.WETTING;

import java.util.Arrays;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.physics.Tangents;

/**
 * The {@link MeanFlux} where pressure has degree 0, written out for blocks of 2 × 2. For each
 * phase, with P its own pressure,
 *
 * <pre>
 * q = T ([P] + {ρ} g·Δx),      mass rate = q λ(trace) ρ, both upstream of q
 * </pre>
 *
 * <p>The side upstream of the water is an index and not a branch, which the processor could not
 * predict. The other phase mostly goes the same way, and then shares the trace and its look-up. One
 * object serves one thread, and keeps nothing from patch to patch. Two patches that share a face
 * find the same bits for what crosses it, so both may write that.
 */
final class TwoPointFlux {
  private final MeanFlow.Parts parts;
  private final double[] entries;
  private final double[] waterCrossed;
  private final double[] otherCrossed;
  private final Tangents spare = new Tangents();

  /** By place in the patch at hand. */
  private final CellPoint[] points;

  TwoPointFlux(MeanFlow.Parts parts, int mostPlaces) {
    this.parts = parts;
    entries = parts.balances().jacobian.values();
    waterCrossed = parts.balances().crossed[WETTING];
    otherCrossed = parts.balances().crossed[NONWETTING];
    points = new CellPoint[mostPlaces];
    Arrays.setAll(points, place -> new CellPoint(parts.space().pores.curves(0)));
  }

  /** Adds to the balances and, with the Jacobian, to its rows and to the {@link Outflows}. */
  void add(TwoPointPatch patch, Durations durations, boolean withJacobian) {
    load(patch);
    if (withJacobian) {
      patch.flips.clear();
      for (int face = 0; face < patch.faces.length; face++) {
        linearise(patch, face, durations);
      }
    } else {
      evaluate(patch, durations);
    }
    store(patch, durations.usual(), withJacobian);
  }

  private void load(TwoPointPatch patch) {
    for (int place = 0; place < patch.places(); place++) {
      points[place].load(parts, patch.cell(place), place < patch.ownCells);
    }
  }

  private void store(TwoPointPatch patch, double duration, boolean withJacobian) {
    for (int place = 0; place < patch.ownCells; place++) {
      CellPoint point = points[place];
      point.wetting.store(parts, point.cell, duration, withJacobian);
      point.nonwetting.store(parts, point.cell, duration, withJacobian);
    }
  }

  private void evaluate(TwoPointPatch patch, Durations durations) {
    for (int face = 0; face < patch.faces.length; face++) {
      CellPoint inside = points[patch.insides[face]];
      CellPoint outside = points[patch.outsides[face]];
      double waterDrive = patch.drive(face, inside.wetting, outside.wetting);
      double otherDrive = patch.drive(face, inside.nonwetting, outside.nonwetting);
      int number = patch.faces[face];
      int side = upstreamSide(waterDrive);
      CellPoint giver = points[patch.place(face, side)];
      CellPoint taker = points[patch.place(face, 1 - side)];
      double trace = giver.trace(giver.rise(patch.arms, 2 * face + side));
      Tangents kr = giver.curves.valuesAt(trace, spare);
      double rate = Math.abs(waterDrive) * (giver.wetting.fluidity * kr.wetting(trace));
      double mass = giver.wetting.give(taker.wetting, durations.of(WETTING, number), rate);
      waterCrossed[number] = Math.copySign(mass, waterDrive);
      if (upstreamSide(otherDrive) != side) {
        CellPoint swapped = giver;
        giver = taker;
        taker = swapped;
        trace = giver.trace(giver.rise(patch.arms, 2 * face + 1 - side));
        kr = giver.curves.valuesAt(trace, spare);
      }
      rate = Math.abs(otherDrive) * (giver.nonwetting.fluidity * kr.nonwetting(trace));
      mass = giver.nonwetting.give(taker.nonwetting, durations.of(NONWETTING, number), rate);
      otherCrossed[number] = Math.copySign(mass, otherDrive);
    }
  }

  private void linearise(TwoPointPatch patch, int face, Durations durations) {
    CellPoint inside = points[patch.insides[face]];
    CellPoint outside = points[patch.outsides[face]];
    double waterDrive = patch.drive(face, inside.wetting, outside.wetting);
    double otherDrive = patch.drive(face, inside.nonwetting, outside.nonwetting);
    int number = patch.faces[face];
    int side = upstreamSide(waterDrive);
    CellPoint giver = points[patch.place(face, side)];
    CellPoint taker = points[patch.place(face, 1 - side)];
    double rise = giver.rise(patch.arms, 2 * face + side);
    double takerRise = taker.rise(patch.arms, 2 * face + 1 - side);
    double trace = giver.trace(rise);
    double wetter = taker.trace(takerRise) - trace;

    Tangents kr = giver.curves.tangentsAt(trace, spare);
    double water = giver.wetting.fluidity * kr.wetting(trace);
    double krSlope = kr.wettingSlope() * giver.traceSlope(rise);
    waterCrossed[number] =
        carry(
            patch,
            face,
            giver.wetting,
            taker.wetting,
            waterDrive,
            water,
            krSlope,
            durations.of(WETTING, number));

    boolean counter = upstreamSide(otherDrive) != side;
    if (counter) {
      CellPoint swapped = giver;
      giver = taker;
      taker = swapped;
      rise = takerRise;
      trace = giver.trace(rise);
      kr = giver.curves.tangentsAt(trace, spare);
    }
    double other = giver.nonwetting.fluidity * kr.nonwetting(trace);
    krSlope = kr.nonwettingSlope() * giver.traceSlope(rise);
    otherCrossed[number] =
        carry(
            patch,
            face,
            giver.nonwetting,
            taker.nonwetting,
            otherDrive,
            other,
            krSlope,
            durations.of(NONWETTING, number));

    // In one rock, only a phase that flows towards more of itself can gain by a flip.
    boolean either = inside.curves != outside.curves || water + other == 0;
    if (either || Math.abs(wetter) >= MeanFlux.LEAST_CONTRAST) {
      if (either || wetter > 0) {
        noteFlip(patch, face, WETTING, waterDrive, water, water + other, durations);
      }
      if (either || (wetter > 0) == counter) {
        noteFlip(patch, face, NONWETTING, otherDrive, other, water + other, durations);
      }
    }
    if (parts.state().nonwetting.laws.capillary) {
      addCapillaryOutflows(patch, face, water, other, durations.usual());
    }
  }

  /** Moves one phase with its derivatives, and returns the mass that goes from side 0 to side 1. */
  private double carry(
      TwoPointPatch patch,
      int face,
      PhasePoint giver,
      PhasePoint taker,
      double drive,
      double mobility,
      double krSlope,
      double duration) {
    int side = upstreamSide(drive);
    double halfHead = (0.5 - side) * patch.heads[face];
    double rate = Math.abs(drive) * mobility;
    double mass = giver.give(taker, duration, rate);
    double perRate = duration * giver.density;
    double conduction = perRate * mobility * patch.transmissibilities[face];
    double byGiver =
        conduction * (giver.densitySlope * halfHead + 1)
            + mass * giver.thinning
            + duration * rate * giver.densitySlope;
    double bySaturation =
        byGiver * giver.pressureSlope
            + perRate * Math.abs(drive) * giver.fluidity * krSlope
            + mass * giver.opening;
    double byTaker = conduction * (taker.densitySlope * halfHead - 1);
    giver.addGiven(Math.abs(drive), byGiver, bySaturation);
    taker.addTaken(byTaker);
    addToBlock(patch.blocks[2 * face + side], giver, byTaker, byTaker * taker.pressureSlope);
    addToBlock(patch.blocks[2 * face + 1 - side], taker, -byGiver, -bySaturation);
    return Math.copySign(mass, drive);
  }

  private void addToBlock(int first, PhasePoint row, double byPressure, double bySaturation) {
    int at = first + 2 * row.equation;
    entries[at + MeanFlux.PRESSURE] += row.scale * byPressure;
    entries[at + MeanFlux.SATURATION] += row.scale * bySaturation;
  }

  /** Notes a phase that would flow far more easily if its drive turned round. */
  private void noteFlip(
      TwoPointPatch patch,
      int face,
      int equation,
      double drive,
      double mobility,
      double total,
      Durations durations) {
    int side = upstreamSide(drive);
    CellPoint taker = points[patch.place(face, 1 - side)];
    double trace = taker.trace(taker.rise(patch.arms, 2 * face + 1 - side));
    Tangents kr = taker.curves.valuesAt(trace, spare);
    double downstream =
        equation == WETTING
            ? taker.wetting.fluidity * kr.wetting(trace)
            : taker.nonwetting.fluidity * kr.nonwetting(trace);
    if (downstream > mobility + total) {
      int giver = patch.cell(patch.place(face, side));
      double perMobility =
          durations.of(equation, patch.faces[face])
              * parts.fluids().density(giver, equation)
              * patch.transmissibilities[face];
      double[] pores = parts.space().pores.volume;
      double distance =
          durations.usual()
              * Math.abs(drive)
              * downstream
              / Math.min(pores[giver], pores[taker.cell]);
      patch.flips.add(face, equation, (downstream - mobility - total) * perMobility, distance);
      if (total == 0) {
        TwoPointFlips.conduct(
            parts, patch, face, equation, MeanFlux.LOCKED * downstream * perMobility);
      }
    }
  }

  private void addCapillaryOutflows(
      TwoPointPatch patch, int face, double water, double other, double duration) {
    double transmissibility = patch.transmissibilities[face];
    double total = water + other;
    double counterflow = total > 0 ? water * other / total : 0;
    for (int side = 0; side < 2; side++) {
      int place = patch.place(face, side);
      if (place < patch.ownCells) {
        parts
            .outflows()
            .addCapillary(
                patch.cell(place),
                duration * transmissibility * counterflow,
                transmissibility * total,
                transmissibility * other);
      }
    }
  }

  private static int upstreamSide(double drive) {
    return (int) (Double.doubleToRawLongBits(drive) >>> 63);
  }
}
