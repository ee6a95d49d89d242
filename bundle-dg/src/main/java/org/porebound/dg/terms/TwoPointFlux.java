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
 * object serves one thread, and keeps nothing from patch to patch.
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
      double waterDrive =
          patch.transmissibilities[face]
              * inside.wetting.jumpTo(outside.wetting, patch.heads[face]);
      double otherDrive =
          patch.transmissibilities[face]
              * inside.nonwetting.jumpTo(outside.nonwetting, patch.heads[face]);
      int number = patch.faces[face];
      int side = upstreamSide(waterDrive);
      CellPoint giver = points[patch.place(face, side)];
      CellPoint taker = points[patch.place(face, 1 - side)];
      double trace = giver.trace(giver.rise(patch.arms, 2 * face + side));
      Tangents kr = giver.curves.valuesAt(trace, spare);
      double volumeRate = Math.abs(waterDrive) * (giver.wetting.fluidity * kr.wetting(trace));
      waterCrossed[number] =
          Math.copySign(
              giver.wetting.give(taker.wetting, durations.of(WETTING, number), volumeRate),
              waterDrive);
      if (upstreamSide(otherDrive) != side) {
        CellPoint swapped = giver;
        giver = taker;
        taker = swapped;
        trace = giver.trace(giver.rise(patch.arms, 2 * face + 1 - side));
        kr = giver.curves.valuesAt(trace, spare);
      }
      volumeRate = Math.abs(otherDrive) * (giver.nonwetting.fluidity * kr.nonwetting(trace));
      otherCrossed[number] =
          Math.copySign(
              giver.nonwetting.give(taker.nonwetting, durations.of(NONWETTING, number), volumeRate),
              otherDrive);
    }
  }

  private void linearise(TwoPointPatch patch, int face, Durations durations) {
    CellPoint inside = points[patch.insides[face]];
    CellPoint outside = points[patch.outsides[face]];
    double transmissibility = patch.transmissibilities[face];
    double waterDrive =
        transmissibility * inside.wetting.jumpTo(outside.wetting, patch.heads[face]);
    double otherDrive =
        transmissibility * inside.nonwetting.jumpTo(outside.nonwetting, patch.heads[face]);
    int number = patch.faces[face];
    int side = upstreamSide(waterDrive);
    int half = 2 * face + side;
    CellPoint giver = points[patch.place(face, side)];
    CellPoint taker = points[patch.place(face, 1 - side)];
    double rise = giver.rise(patch.arms, half);
    double takerRise = taker.rise(patch.arms, half ^ 1);
    double trace = giver.trace(rise);
    double wetter = taker.trace(takerRise) - trace;
    double halfHead = (0.5 - side) * patch.heads[face];
    Tangents kr = giver.curves.tangentsAt(trace, spare);
    double water = giver.wetting.fluidity * kr.wetting(trace);
    waterCrossed[number] =
        Math.copySign(
            carry(
                patch,
                half,
                giver.wetting,
                taker.wetting,
                WETTING,
                durations.of(WETTING, number),
                Math.abs(waterDrive),
                water,
                kr.wettingSlope() * giver.traceSlope(rise),
                transmissibility,
                halfHead),
            waterDrive);
    if (upstreamSide(otherDrive) != side) {
      CellPoint swapped = giver;
      giver = taker;
      taker = swapped;
      half ^= 1;
      halfHead = -halfHead;
      rise = takerRise;
      trace = giver.trace(rise);
      kr = giver.curves.tangentsAt(trace, spare);
    }
    double other = giver.nonwetting.fluidity * kr.nonwetting(trace);
    otherCrossed[number] =
        Math.copySign(
            carry(
                patch,
                half,
                giver.nonwetting,
                taker.nonwetting,
                NONWETTING,
                durations.of(NONWETTING, number),
                Math.abs(otherDrive),
                other,
                kr.nonwettingSlope() * giver.traceSlope(rise),
                transmissibility,
                halfHead),
            otherDrive);
    if (Math.abs(wetter) >= MeanFlux.LEAST_CONTRAST
        || inside.curves != outside.curves
        || water + other == 0) {
      boolean any = inside.curves != outside.curves || water + other == 0;
      if (any || wetter > 0) {
        noteFlip(patch, face, WETTING, waterDrive, water, water + other, durations);
      }
      if (any || (wetter < 0) == ((half & 1) == side)) {
        noteFlip(patch, face, NONWETTING, otherDrive, other, water + other, durations);
      }
    }
    if (parts.state().nonwetting.laws.capillary) {
      addCapillaryOutflows(patch, face, water, other, durations.usual());
    }
  }

  private double carry(
      TwoPointPatch patch,
      int half,
      PhasePoint giver,
      PhasePoint taker,
      int equation,
      double duration,
      double drive,
      double mobility,
      double krSlope,
      double transmissibility,
      double halfHead) {
    double volumeRate = drive * mobility;
    double mass = giver.give(taker, duration, volumeRate);
    double perVolume = duration * giver.density;
    double conduction = perVolume * mobility * transmissibility;
    double byGiver =
        conduction * (giver.densitySlope * halfHead + 1)
            + mass * giver.thinning
            + duration * volumeRate * giver.densitySlope;
    double bySaturation =
        byGiver * giver.pressureSlope
            + perVolume * drive * giver.fluidity * krSlope
            + mass * giver.opening;
    double byTaker = conduction * (taker.densitySlope * halfHead - 1);
    giver.drive += drive;
    giver.massByPressure += byGiver;
    giver.massBySaturation += bySaturation;
    taker.massByPressure -= byTaker;
    taker.massBySaturation -= byTaker * taker.pressureSlope;
    addToBlock(patch, half, equation, giver.scale, byTaker, byTaker * taker.pressureSlope);
    addToBlock(patch, half ^ 1, equation, -taker.scale, byGiver, bySaturation);
    return mass;
  }

  private void addToBlock(
      TwoPointPatch patch,
      int half,
      int equation,
      double scale,
      double byPressure,
      double bySaturation) {
    int at = patch.blocks[half] + 2 * equation;
    entries[at + MeanFlux.PRESSURE] += scale * byPressure;
    entries[at + MeanFlux.SATURATION] += scale * bySaturation;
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
