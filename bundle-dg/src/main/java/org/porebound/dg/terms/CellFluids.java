package org.porebound.dg.terms;

import org.jspecify.annotations.Nullable;
import org.porebound.dg.physics.CompactionLaws;
import org.porebound.dg.physics.FluidPoint;
import org.porebound.dg.physics.PhaseLaws;

/** Both fluids at the mean pressures of each cell, found once for all of the cell's faces. */
final class CellFluids {
  private final State state;
  private final CompactionLaws compaction;
  private final double[] values;

  /** By cell and equation, if permeability changes: {@link FluidPoint#opening}. */
  private final double @Nullable [] openings;

  CellFluids(Space space, State state) {
    this.state = state;
    compaction = space.pores.compaction;
    openings = compaction.ofPermeability ? new double[2 * space.cells.count] : null;
    values = new double[2 * FluidPoint.SIZE * space.cells.count];
  }

  void update(int from, int to, boolean withJacobian) {
    FluidPoint point = new FluidPoint();
    for (PhaseFields phase : state.phases) {
      for (int cell = from; cell < to; cell++) {
        if (withJacobian) {
          point.evaluate(phase.laws, phase.pressure[cell]);
        } else {
          point.evaluateValues(phase.laws, phase.pressure[cell]);
        }
        point.store(values, at(cell, phase.equation));
      }
    }
    if (openings != null) {
      FluidPoint other = new FluidPoint();
      for (int cell = from; cell < to; cell++) {
        load(cell, point, other);
        double pressure = state.pressure[cell];
        compaction.join(
            cell,
            pressure,
            state.nonwetting.pressure[cell] - pressure,
            state.nonwetting.pressureSlope(cell),
            point,
            other);
        point.store(values, at(cell, PhaseLaws.WETTING));
        other.store(values, at(cell, PhaseLaws.NONWETTING));
        openings[2 * cell + PhaseLaws.WETTING] = point.opening;
        openings[2 * cell + PhaseLaws.NONWETTING] = other.opening;
      }
    }
  }

  void load(int cell, FluidPoint wetting, FluidPoint nonwetting) {
    wetting.load(values, at(cell, PhaseLaws.WETTING));
    nonwetting.load(values, at(cell, PhaseLaws.NONWETTING));
    if (openings != null) {
      wetting.opening = openings[2 * cell + PhaseLaws.WETTING];
      nonwetting.opening = openings[2 * cell + PhaseLaws.NONWETTING];
    }
  }

  double density(int cell, int equation) {
    return values[at(cell, equation) + FluidPoint.DENSITY];
  }

  double densitySlope(int cell, int equation) {
    return values[at(cell, equation) + FluidPoint.DENSITY_SLOPE];
  }

  void load(int cell, int equation, PhasePoint point) {
    int at = at(cell, equation);
    point.density = values[at + FluidPoint.DENSITY];
    point.densitySlope = values[at + FluidPoint.DENSITY_SLOPE];
    point.fluidity = values[at + FluidPoint.FLUIDITY];
    point.thinning = values[at + FluidPoint.THINNING];
    point.opening = openings == null ? 0 : openings[2 * cell + equation];
  }

  private static int at(int cell, int equation) {
    return FluidPoint.SIZE * (2 * cell + equation);
  }
}
