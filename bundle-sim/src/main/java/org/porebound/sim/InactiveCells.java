package org.porebound.sim;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.porebound.api.InputException;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Problem;

/** The initial values that cells of zero porosity or permeability keep for good. Immutable. */
final class InactiveCells {
  private final int[] cells;
  private final int corners;
  private final double[] pressure;
  private final double[] saturation;

  InactiveCells(Problem problem) {
    Mesh mesh = problem.mesh();
    corners = mesh.cornersPerCell();
    cells = IntStream.range(0, mesh.cellCount()).filter(c -> !problem.rock().isActive(c)).toArray();
    pressure = sample(mesh, problem.initialPressure(), "initial.pressure");
    saturation = sample(mesh, problem.initialSaturation(), "initial.saturation");
  }

  /** Completes a pressure in the user's numbering, and returns it. */
  double[] withPressure(double[] field) {
    return fill(field, pressure);
  }

  /** Completes a saturation in the user's numbering, and returns it. */
  double[] withSaturation(double[] field) {
    return fill(field, saturation);
  }

  /** Completes an array of bounds with the least or the greatest saturation of each cell. */
  double[] withBound(double[] bounds, DoubleBinaryOperator extreme) {
    for (int i = 0; i < cells.length; i++) {
      bounds[cells[i]] =
          Arrays.stream(saturation, corners * i, corners * (i + 1)).reduce(extreme).orElseThrow();
    }
    return bounds;
  }

  private double[] fill(double[] field, double[] values) {
    for (int i = 0; i < cells.length; i++) {
      System.arraycopy(values, corners * i, field, corners * cells[i], corners);
    }
    return field;
  }

  private double[] sample(Mesh mesh, InitialField field, String key) {
    double[] values = new double[corners * cells.length];
    double[] given = field.cornerValues().orElse(null);
    for (int i = 0; i < values.length; i++) {
      int cell = cells[i / corners];
      double[] point = mesh.point(mesh.vertex(cell, i % corners));
      values[i] =
          given != null
              ? given[corners * cell + i % corners]
              : field.function().orElseThrow().valueAt(point, 0);
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            key, "expected a finite number, found " + values[i] + " at " + Words.point(point));
      }
    }
    return values;
  }
}
