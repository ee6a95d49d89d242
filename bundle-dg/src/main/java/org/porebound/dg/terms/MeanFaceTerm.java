package org.porebound.dg.terms;

import static org.porebound.dg.physics.PhaseLaws.NONWETTING;
import static org.porebound.dg.physics.PhaseLaws.WETTING;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.porebound.api.mesh.Mesh;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.flux.MeanSide;
import org.porebound.dg.physics.FluidPoint;
import org.porebound.dg.physics.PhaseLaws;

/**
 * The flow of cell means through faces: τ times the {@link MeanFlux} in each balance, and its
 * moments in the equations of the {@link MomentTerm}. One object serves one thread.
 */
final class MeanFaceTerm {
  private final Space space;
  private final State state;
  private final Balances balances;
  private final MeanFaces faces;
  private final FaceList list;
  private final SaturationSlopes slopes;
  private final CellFluids fluids;
  private final Outflows outflows;
  private final @Nullable MomentTerm moments;
  private final Durations durations;
  private final boolean withJacobian;
  private final MeanFlux flux;
  private final boolean[] twoPoint;
  private final double[] gravity;
  private final double[] entries;
  private final int dimension;
  private final int components;
  private final int block;
  private final boolean capillary;

  /** By row of the cell at hand: what its rate is multiplied by. */
  private final double[] factors;

  MeanFaceTerm(MeanFlow.Parts parts, Durations durations, boolean withJacobian) {
    space = parts.space();
    state = parts.state();
    balances = parts.balances();
    faces = parts.faces();
    slopes = parts.slopes();
    fluids = parts.fluids();
    outflows = parts.outflows();
    moments = parts.moments();
    twoPoint = state.twoPoint;
    gravity = parts.gravity();
    this.durations = durations;
    this.withJacobian = withJacobian;
    list = faces.list;
    entries = balances.jacobian.values();
    dimension = gravity.length;
    components = Math.min(dimension, space.gradients);
    block = space.block;
    factors = new double[block];
    capillary = state.nonwetting.laws.capillary;
    PhaseLaws[] laws = {state.nonwetting.laws, state.wetting.laws};
    flux = new MeanFlux(laws, gravity, components, block);
  }

  void addInterior(int chunk) {
    for (int listed = list.starts[chunk]; listed < list.boundaryStarts[chunk]; listed++) {
      load(flux.inside, listed, 0);
      load(flux.outside, listed, 1);
      evaluate(listed);
      // The capillary pressure may truly jump between rock types, which says nothing of its slope.
      boolean smooth = flux.inside.rockType == flux.outside.rockType;
      addToRows(listed, 0, smooth);
      addToRows(listed, 1, smooth);
      if (withJacobian) {
        faces.mayFlip[listed] = flux.mayFlip();
      }
    }
  }

  /** Adds to the Jacobian the faces that may flip if a cell gains or loses so many pore volumes. */
  void addFlips(int chunk, double poreVolumes) {
    for (int listed = list.starts[chunk]; listed < list.boundaryStarts[chunk]; listed++) {
      if (faces.mayFlip[listed]) {
        load(flux.inside, listed, 0);
        load(flux.outside, listed, 1);
        evaluate(listed);
        double[] pores = space.pores.volume;
        double volume = Math.min(pores[list.cell(listed, 0)], pores[list.cell(listed, 1)]);
        flux.differentiateFlips(poreVolumes * volume / durations.usual());
        addRates(listed, 0, false);
        addRates(listed, 1, false);
      }
    }
  }

  void addBoundary(int chunk) {
    for (int listed = list.boundaryStarts[chunk]; listed < list.starts[chunk + 1]; listed++) {
      BoundaryFace face = list.boundaryFace(chunk, listed);
      load(flux.inside, listed, 0);
      if (face.holdsPressure()) {
        loadBoundary(flux.outside, face);
        evaluate(listed);
        if (withJacobian && !face.holdsSaturation()) {
          followInsideSaturation();
        }
        addToRows(listed, 0, true);
      } else {
        balances.crossed[WETTING][face.face] = 0;
        balances.crossed[NONWETTING][face.face] = 0;
        addPrescribedMoments(listed, face);
      }
    }
  }

  private void load(MeanSide side, int listed, int index) {
    int cell = list.cell(listed, index);
    int at = faces.sideAt(listed, index);
    double p = state.pressure[cell];
    double otherPressure = state.nonwetting.pressure[cell];
    side.rockType = space.pores.rockType[cell];
    side.pressure = p;
    side.capillaryPressure = otherPressure - p;
    side.capillarySlope = state.nonwetting.pressureSlope(cell);
    fluids.load(cell, side.wetting, side.nonwetting);
    double rise = slopes.rise(cell, faces.constants, at);
    side.trace = slopes.trace(cell, rise);
    side.traceSlope = slopes.traceSlope(cell, rise);
    for (int j = 0; j < components; j++) {
      side.arm[j] = index == 0 ? faces.constants[at + j] : -faces.constants[at + j];
      side.conormal[j] = faces.constants[at + dimension + j];
      side.gradient[j] = state.gradients[space.gradients * cell + j];
      side.segregation[j] =
          capillary
              ? state.gradients[space.gradients * cell + dimension + j]
              : (side.wetting.density - side.nonwetting.density) * gravity[j];
    }
  }

  /** The boundary is a cell of no size, with its own saturation or else the mean found inside. */
  private void loadBoundary(MeanSide side, BoundaryFace face) {
    double s = face.holdsSaturation() ? face.saturation[0] : state.saturation[face.cell];
    double capillaryPressure = state.nonwetting.laws.capillaryPressure(face.cell, s);
    side.rockType = flux.inside.rockType;
    side.pressure = face.pressure[0];
    side.capillaryPressure = (side.pressure + capillaryPressure) - side.pressure;
    side.capillarySlope = flux.inside.capillarySlope;
    side.wetting.evaluate(state.wetting.laws, side.pressure);
    side.nonwetting.evaluate(state.nonwetting.laws, side.pressure + side.capillaryPressure);
    if (space.pores.compaction.ofPermeability) {
      space.pores.compaction.join(
          face.cell,
          side.pressure,
          side.capillaryPressure,
          side.capillarySlope,
          side.wetting,
          side.nonwetting);
    }
    side.trace = s;
    side.traceSlope = 1;
    side.ignoreGradients();
  }

  private void followInsideSaturation() {
    for (double[] by :
        List.of(flux.massRateBy[0], flux.massRateBy[1], flux.volumeRateBy, flux.segregationBy)) {
      by[MeanFlux.SATURATION] += by[block + MeanFlux.SATURATION];
    }
  }

  private void evaluate(int listed) {
    int outside = list.cell(listed, 1);
    boolean boundary = outside == Mesh.OUTSIDE;
    if (components == 0
        || faces.isBare(listed)
        || twoPoint[list.cell(listed, 0)]
        || (!boundary && twoPoint[outside])) {
      flux.setTwoPointFace(faces.transmissibility(listed), faces.head(listed));
    } else {
      flux.setFace(
          faces.transmissibility(listed),
          faces.penalty(listed),
          faces.nonwettingShare(listed),
          faces.head(listed),
          boundary);
    }
    flux.evaluate();
    if (withJacobian) {
      flux.differentiate();
    }
  }

  private void addToRows(int listed, int side, boolean smooth) {
    addRates(listed, side, smooth);
    if (withJacobian && list.ownsRows(listed, side)) {
      outflows.add(list.cell(listed, side), side == 0 ? 1 : -1, flux, durations.usual());
    }
    for (int equation = 0; side == 0 && equation < 2 && list.ownsRows(listed, 0); equation++) {
      int face = list.face(listed);
      balances.crossed[equation][face] = durations.of(equation, face) * flux.massRate[equation];
    }
  }

  private void addRates(int listed, int side, boolean smooth) {
    if (!list.ownsRows(listed, side)) {
      return;
    }
    int cell = list.cell(listed, side);
    int face = list.face(listed);
    double sign = side == 0 ? 1 : -1;
    for (int equation = 0; equation < 2; equation++) {
      factors[equation] = sign * durations.of(equation, face) * balances.scale(cell, equation);
      balances.residual[block * cell + equation] += factors[equation] * flux.massRate[equation];
    }
    int testsAt = faces.sideAt(listed, side) + 2 * dimension;
    for (int j = 0; moments != null && j < dimension; j++) {
      double test = sign * faces.constants[testsAt + j];
      int row = MeanFlux.GRADIENT + j;
      factors[row] = test * balances.momentScales[cell];
      balances.residual[block * cell + row] += factors[row] * flux.volumeRate;
      if (capillary) {
        factors[row + dimension] = smooth ? test * moments.segregationScales[cell] : 0;
        balances.residual[block * cell + row + dimension] +=
            factors[row + dimension] * flux.segregation;
      }
    }
    for (int columnSide = 0; withJacobian && columnSide < 2; columnSide++) {
      int first = list.block(listed, side, columnSide);
      if (first != FaceList.FOREIGN) {
        addToBlock(first, block * columnSide);
      }
    }
  }

  /** Adds each row's factor times the derivatives of its rate, from one of those on. */
  private void addToBlock(int first, int from) {
    for (int k = 0; k < block; k++) {
      addToColumn(first + k, 0, flux.massRateBy[0][from + k]);
      addToColumn(first + k, 1, flux.massRateBy[1][from + k]);
      if (components > 0) {
        addToMoments(first + k, MeanFlux.GRADIENT, flux.volumeRateBy[from + k]);
      }
      if (components > 0 && capillary) {
        addToMoments(first + k, MeanFlux.GRADIENT + dimension, flux.segregationBy[from + k]);
      }
    }
  }

  private void addToMoments(int top, int firstRow, double derivative) {
    addToColumn(top, firstRow, derivative);
    addToColumn(top, firstRow + 1, derivative);
    if (dimension > 2) {
      addToColumn(top, firstRow + 2, derivative);
    }
  }

  private void addToColumn(int top, int row, double derivative) {
    entries[top + block * row] += factors[row] * derivative;
  }

  /** A prescribed flux is part of the known mass, but has a moment like any other. */
  private void addPrescribedMoments(int listed, BoundaryFace face) {
    double[] by = new double[2];
    double volumeRate = 0;
    for (PhaseFields phase : state.phases) {
      FluidPoint fluid = flux.inside.fluid(phase.equation);
      double leaving = -face.inflow(phase.equation) / fluid.density;
      double byOwnPressure = -leaving * fluid.densitySlope / fluid.density;
      volumeRate += leaving;
      by[MeanFlux.PRESSURE] += byOwnPressure;
      by[MeanFlux.SATURATION] += byOwnPressure * phase.pressureSlope(face.cell);
    }
    int testsAt = faces.sideAt(listed, 0) + 2 * dimension;
    for (int j = 0; moments != null && j < dimension; j++) {
      double factor = faces.constants[testsAt + j] * balances.momentScales[face.cell];
      int row = MeanFlux.GRADIENT + j;
      balances.residual[block * face.cell + row] += factor * volumeRate;
      for (int k = 0; withJacobian && k < by.length; k++) {
        entries[list.block(listed, 0, 0) + block * row + k] += factor * by[k];
      }
    }
  }
}
