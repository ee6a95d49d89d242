package org.porebound.dg.step;

import java.util.BitSet;
import org.porebound.api.discretisation.HeldSlopes;
import org.porebound.api.law.MobileRange;
import org.porebound.dg.geometry.CellSlope;
import org.porebound.dg.geometry.SlopeFit;
import org.porebound.dg.terms.SaturationSlopes;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;
import org.porebound.dg.terms.Storage;
import org.porebound.dg.terms.StorageTerm;
import org.porebound.dg.wells.Wells;

/** The slopes of saturation of a step: first those that it starts with, then a fit to its means. */
final class FittedSlopes implements HeldSlopes {
  /** The first solve only has to find the slopes, so its tolerance is this much wider. */
  private static final double FIRST_SLACK = 150;

  private final Space space;
  private final State state;
  private final Wells wells;
  private final SaturationSlopes held;
  private final SlopeFit fit;
  private final double[] corners;
  private final double[] capacities;

  /** The cells of open wells, around which the saturation is radial and has no slope. */
  private final BitSet flat = new BitSet();

  private double slack = 1;

  /** Takes the arrays in which to hand out the fit and its capacities. */
  FittedSlopes(Assembler assembler, SaturationSlopes held, double[] corners, double[] capacities) {
    space = assembler.space;
    state = assembler.state;
    wells = assembler.wells;
    this.held = held;
    this.corners = corners;
    this.capacities = capacities;
    fit =
        new SlopeFit(
            space.cells, space.connections, space::toWidths, space.pores.rockType, space.chunks);
  }

  void beginStep(double[] saturation) {
    flat.clear();
    for (int i = 0; i < wells.count(); i++) {
      if (!wells.get(i).isShut()) {
        flat.set(wells.get(i).cell);
      }
    }
    holdSlopesOf(saturation);
    slack = FIRST_SLACK;
  }

  double slack() {
    return slack;
  }

  /** Writes the present means with fitted slopes, as far as the mobile range has room for them. */
  void write(double[] saturation) {
    space.chunks.forEach(
        (from, to) -> {
          SlopeFit.Fitter fitter = fit.of(state.saturation);
          CellSlope slope = new CellSlope(space.cells);
          for (int cell = from; cell < to; cell++) {
            write(cell, fitter, slope, saturation);
          }
        });
  }

  private void write(int cell, SlopeFit.Fitter fitter, CellSlope slope, double[] saturation) {
    double mean = state.saturation[cell];
    MobileRange range = space.pores.range(cell);
    if (flat.get(cell) || mean <= range.lower() || mean >= range.upper()) {
      space.basis.toCorners(state.saturation, cell, saturation);
      return;
    }
    fitter.fit(cell);
    // This flattens smooth peaks, which two-point fluxes cannot follow to second order anyway.
    if (space.gradients == 0) {
      fitter.monotonise();
    }
    fitter.copyTo(slope);
    slope.write(
        mean, SaturationSlopes.shareWithin(range, mean, slope.up(), slope.down()), saturation);
  }

  @Override
  public double[] fit() {
    write(corners);
    space.chunks.forEach(
        (from, to) -> {
          StorageTerm stored = new StorageTerm(space, Storage.CONSISTENT);
          double[] capacity = new double[1];
          for (int cell = from; cell < to; cell++) {
            capacity[0] = stored.in(state.wetting, cell).capacity();
            space.basis.weighCorners(capacity, cell, capacities);
          }
        });
    return corners;
  }

  @Override
  public double[] wettingCapacities() {
    return capacities;
  }

  @Override
  public void hold() {
    holdSlopesOf(corners);
    slack = 1;
  }

  private void holdSlopesOf(double[] saturation) {
    space.chunks.forEach(
        (from, to) -> {
          CellSlope slope = new CellSlope(space.cells);
          for (int cell = from; cell < to; cell++) {
            if (flat.get(cell)) {
              slope.flatten();
            } else {
              slope.read(space.corners, saturation, cell);
            }
            held.hold(cell, slope);
          }
        });
  }
}
