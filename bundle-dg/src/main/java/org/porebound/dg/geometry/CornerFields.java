package org.porebound.dg.geometry;

import org.porebound.api.Chunks;
import org.porebound.api.mesh.Mesh;

/** Reads the mean and the slope of a linear field off its corner values, and writes them back. */
public final class CornerFields {
  private final Cells cells;
  private final Mesh mesh;
  private final int dimension;

  /** By cell: the inverse of Σ w r rᵀ over its corners. */
  final SymmetricMaps inverseMoments;

  public CornerFields(Cells cells, Chunks chunks) {
    this.cells = cells;
    mesh = cells.mesh;
    dimension = cells.dimension;
    inverseMoments = new SymmetricMaps(cells);
    chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            Tensor inverse = moments(cell).inverse();
            for (int axis = 0; axis < dimension; axis++) {
              inverseMoments.setColumn(cell, axis, inverse.column(axis));
            }
          }
        });
  }

  /** Returns the mean over a cell's volume. A constant stays exact. */
  public double mean(double[] field, int cell) {
    int first = mesh.firstCorner(cell);
    double above = 0;
    for (int corner = first + 1; corner < mesh.firstCorner(cell + 1); corner++) {
      above += mesh.cornerWeight(corner) * (field[corner] - field[first]);
    }
    return field[first] + above;
  }

  boolean isLevel(double[] field, int cell) {
    int first = mesh.firstCorner(cell);
    for (int corner = first + 1; corner < mesh.firstCorner(cell + 1); corner++) {
      if (field[corner] != field[first]) {
        return false;
      }
    }
    return true;
  }

  /** Writes the least-squares slope of a cell's corner values from {@code at} on. */
  public void slope(double[] field, int cell, double[] slope, int at) {
    CellSlope found = new CellSlope(cells);
    found.read(this, field, cell);
    slope[at] = found.x();
    slope[at + 1] = found.y();
    if (dimension > 2) {
      slope[at + 2] = found.z();
    }
  }

  /** Writes the corner values of a cell with this mean, and the slope from {@code at} on. */
  public void write(double mean, double[] slope, int at, double[] field, int cell) {
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      field[corner] = mean + cells.rise(cell, corner, slope, at);
    }
  }

  /** Returns the share of a corner's value in the field at some offset from the centroid. */
  public double weightAt(double[] offset, int cell, int corner) {
    double z = dimension == 2 ? 0 : offset[2];
    double[] slope = {
      inverseMoments.x(cell, offset[0], offset[1], z),
      inverseMoments.y(cell, offset[0], offset[1], z),
      inverseMoments.z(cell, offset[0], offset[1], z)
    };
    return mesh.cornerWeight(corner) * (1 + cells.rise(cell, corner, slope, 0));
  }

  private Tensor moments(int cell) {
    double[][] sum = new double[dimension][dimension];
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      for (int row = 0; row < dimension; row++) {
        double weighed = mesh.cornerWeight(corner) * cells.offset(cell, corner, row);
        for (int column = 0; column < dimension; column++) {
          sum[row][column] += weighed * cells.offset(cell, corner, column);
        }
      }
    }
    return Tensor.ofRows(sum);
  }
}
