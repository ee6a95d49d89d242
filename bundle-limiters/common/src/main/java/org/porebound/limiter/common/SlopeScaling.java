package org.porebound.limiter.common;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.limiter.Limiter.Guarantee;
import org.porebound.api.limiter.LimiterState;
import org.porebound.api.mesh.CellShape;
import org.porebound.api.mesh.Mesh;

/**
 * Replaces u by mean + α (u − mean) in each cell, with the greatest α in [0, 1] that keeps every
 * corner within both its {@link LocalRange} and the cell's bounds. A NaN stays a NaN.
 */
public final class SlopeScaling implements Limiter.Session {
  /** What this gives with any local range. */
  public static final Set<Guarantee> GUARANTEES =
      Set.of(Guarantee.KEEPS_CELL_MASS, Guarantee.BOUNDS_CORNERS);

  /** The shapes on which this and the ranges of this package work. */
  public static final Set<CellShape> SHAPES =
      Set.of(
          CellShape.TRIANGLE,
          CellShape.QUADRILATERAL,
          CellShape.TETRAHEDRON,
          CellShape.HEXAHEDRON,
          CellShape.PRISM,
          CellShape.PYRAMID,
          CellShape.POLYHEDRON);

  private static final double ROUNDING = 8 * Math.ulp(1.0);

  private final Chunks cells;
  private final LocalRange range;
  private final Mesh mesh;
  private final double[] means;

  /** Prepares to limit fields on a mesh. */
  public SlopeScaling(Mesh mesh, RunContext context, LocalRange range) {
    cells = context.chunks(mesh.cellCount());
    this.range = range;
    this.mesh = mesh;
    means = new double[mesh.cellCount()];
  }

  @Override
  public int apply(LimiterState state) {
    cells.forEach((from, to) -> findMeans(state, from, to));
    range.update(means, state.zones());
    double[] anchors = state.anchors().orElse(null);
    cells.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            scale(
                state,
                cell,
                isLevel(state.values(), cell) ? 1 : allowedShare(state, anchors, cell));
          }
        });
    return 1;
  }

  /** A mean that only the rounding of its sum puts out of bounds counts as on the bound. */
  private void findMeans(LimiterState state, int from, int to) {
    double[] values = state.values();
    for (int cell = from; cell < to; cell++) {
      double mean = state.mean(cell);
      double bounded = clamp(mean, state.lowerBounds()[cell], state.upperBounds()[cell]);
      double size = 0;
      for (int i = mesh.firstCorner(cell), end = mesh.firstCorner(cell + 1); i < end; i++) {
        size += Math.abs(values[i]);
      }
      means[cell] = Math.abs(bounded - mean) <= ROUNDING * size ? bounded : mean;
    }
  }

  private boolean isLevel(double[] values, int cell) {
    int first = mesh.firstCorner(cell);
    for (int i = first + 1, end = mesh.firstCorner(cell + 1); i < end; i++) {
      if (values[i] != values[first]) {
        return false;
      }
    }
    return true;
  }

  private double allowedShare(LimiterState state, double @Nullable [] anchors, int cell) {
    double mean = means[cell];
    double share = 1;
    int first = mesh.firstCorner(cell);
    int corners = mesh.cornerCount(cell);
    for (int corner = 0; corner < corners; corner++) {
      int i = first + corner;
      double rise = state.values()[i] - mean;
      // Comparisons with NaN are false, so a corner with no anchor keeps its local range.
      double anchor = anchors == null ? Double.NaN : anchors[i];
      if (rise > 0) {
        double local = range.greatest(cell, corner);
        double room = Math.min(anchor > local ? anchor : local, state.upperBounds()[cell]) - mean;
        share = room < share * rise ? room / rise : share;
      } else if (rise < 0) {
        double local = range.least(cell, corner);
        double room = Math.max(anchor < local ? anchor : local, state.lowerBounds()[cell]) - mean;
        share = room > share * rise ? room / rise : share;
      }
    }
    return Math.max(share, 0);
  }

  private void scale(LimiterState state, int cell, double share) {
    double[] values = state.values();
    double mean = means[cell];
    double lower = state.lowerBounds()[cell];
    double upper = state.upperBounds()[cell];
    for (int i = mesh.firstCorner(cell), end = mesh.firstCorner(cell + 1); i < end; i++) {
      double scaled = share < 1 ? mean + share * (values[i] - mean) : values[i];
      // This removes rounding error only: the share has already made room.
      values[i] = clamp(scaled, mean < lower ? mean : lower, mean > upper ? mean : upper);
    }
  }

  private static double clamp(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }
}
