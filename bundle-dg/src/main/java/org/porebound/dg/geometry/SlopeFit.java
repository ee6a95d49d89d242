package org.porebound.dg.geometry;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.porebound.api.Chunks;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.VertexCorners;

/**
 * Fits each cell a slope through the means of its neighbours in its zone, by least squares.
 * Distances are measured in the cell's own widths, so flat cells fit like any other.
 *
 * <p>A box has a neighbour across a face on every side. Cells with fewer faces take all that share
 * a vertex with them.
 */
public final class SlopeFit {
  /** A direction that the neighbours span less than this, as across a thin layer, gets no slope. */
  private static final double LEAST_SPAN = 1e-2;

  /** A rise that exceeds its limit by less than this does so by rounding. */
  private static final double ROUNDING = 1e-14;

  private final Cells cells;
  private final int dimension;

  /**
   * By cell: each neighbour, and the bits of its weight w. Any weights fit a linear field exactly,
   * so they have single precision.
   */
  private final int[][] neighbours;

  /** From Σ w Δs r to the slope, with r the way to a neighbour. */
  private final SymmetricMaps toSlope;

  public SlopeFit(
      Cells cells,
      Connections connections,
      IntFunction<Tensor> toWidths,
      int[] zones,
      Chunks chunks) {
    this.cells = cells;
    dimension = cells.dimension;
    neighbours = new int[cells.count][];
    toSlope = new SymmetricMaps(cells);
    VertexCorners stars =
        IntStream.range(0, cells.count).allMatch(this::isBox) ? null : VertexCorners.of(cells.mesh);
    chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            int[] near = stars == null || isBox(cell) ? acrossFaces(cell) : atVertices(cell, stars);
            weigh(
                cell,
                connections.reachedFrom(cell, othersInZone(cell, near, zones)),
                toWidths.apply(cell));
          }
        });
  }

  /** Returns a fitter for one thread. */
  public Fitter of(double[] means) {
    return new Fitter(means);
  }

  /** The fit in one cell at a time. */
  public final class Fitter {
    private final double[] means;

    /** By neighbour: the three components of r, and Δs. */
    private double[] ways = new double[4 * 8];

    private int cell;
    private int count;
    private double x;
    private double y;
    private double z;

    private Fitter(double[] means) {
      this.means = means;
    }

    public void fit(int next) {
      int[] others = neighbours[next];
      cell = next;
      count = others.length / 2;
      if (ways.length < 4 * count) {
        ways = new double[4 * count];
      }
      double sumX = 0;
      double sumY = 0;
      double sumZ = 0;
      for (int i = 0; i < count; i++) {
        int other = others[2 * i];
        double wayX = way(cell, other, 0);
        double wayY = way(cell, other, 1);
        double wayZ = way(cell, other, 2);
        double change = means[other] - means[cell];
        double weighed = Float.intBitsToFloat(others[2 * i + 1]) * change;
        sumX += weighed * wayX;
        sumY += weighed * wayY;
        sumZ += weighed * wayZ;
        ways[4 * i] = wayX;
        ways[4 * i + 1] = wayY;
        ways[4 * i + 2] = wayZ;
        ways[4 * i + 3] = change;
      }
      x = toSlope.x(cell, sumX, sumY, sumZ);
      y = toSlope.y(cell, sumX, sumY, sumZ);
      z = toSlope.z(cell, sumX, sumY, sumZ);
    }

    /**
     * Makes the slope monotonised central (van Leer, 1977) on a box: towards each neighbour it may
     * rise up to twice as much as the means do, and not against them. Each direction is cut by
     * itself, so a kink along one leaves the slope along the others. A linear field stays as it is.
     */
    public void monotonise() {
      for (int round = isBox(cell) ? 0 : dimension; round < dimension; round++) {
        int worst = -1;
        double worstExcess = ROUNDING;
        for (int i = 0; i < count; i++) {
          double excess = Math.abs(beyondChange(i)) - Math.abs(ways[4 * i + 3]);
          if (excess > worstExcess) {
            worst = i;
            worstExcess = excess;
          }
        }
        if (worst < 0 || !cut(worst, Math.copySign(worstExcess, beyondChange(worst)))) {
          return;
        }
      }
    }

    public void copyTo(CellSlope slope) {
      slope.set(cell, x, y, z);
    }

    /** Returns by how much the rise to a neighbour exceeds that of the means. */
    private double beyondChange(int i) {
      return x * ways[4 * i] + y * ways[4 * i + 1] + z * ways[4 * i + 2] - ways[4 * i + 3];
    }

    /**
     * Lowers the rise to a neighbour as a change of its mean alone would, and tells whether it
     * could.
     */
    private boolean cut(int i, double excess) {
      double wayX = ways[4 * i];
      double wayY = ways[4 * i + 1];
      double wayZ = ways[4 * i + 2];
      double alongX = toSlope.x(cell, wayX, wayY, wayZ);
      double alongY = toSlope.y(cell, wayX, wayY, wayZ);
      double alongZ = toSlope.z(cell, wayX, wayY, wayZ);
      double rise = alongX * wayX + alongY * wayY + alongZ * wayZ;
      if (!(rise > 0)) {
        return false;
      }
      double factor = excess / rise;
      x -= factor * alongX;
      y -= factor * alongY;
      z -= factor * alongZ;
      return true;
    }
  }

  private double way(int cell, int other, int axis) {
    return axis < dimension ? cells.centroid(other, axis) - cells.centroid(cell, axis) : 0;
  }

  private boolean isBox(int cell) {
    return cells.mesh.faceCount(cell) >= 2 * dimension;
  }

  private static int[] othersInZone(int cell, int[] found, int[] zones) {
    Arrays.sort(found);
    int count = 0;
    for (int other : found) {
      if (other != cell
          && zones[other] == zones[cell]
          && (count == 0 || found[count - 1] != other)) {
        found[count++] = other;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the cell itself for a face with no other, or with no area. */
  private int[] acrossFaces(int cell) {
    Mesh mesh = cells.mesh;
    int[] found = new int[mesh.faceCount(cell)];
    for (int i = 0; i < found.length; i++) {
      int face = mesh.face(cell, i);
      found[i] =
          mesh.isBoundary(face) || mesh.faceVertexCount(face) == 0 ? cell : mesh.neighbour(cell, i);
    }
    return found;
  }

  private int[] atVertices(int cell, VertexCorners stars) {
    Mesh mesh = cells.mesh;
    int count = 0;
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      count += stars.end(mesh.vertexAt(corner)) - stars.start(mesh.vertexAt(corner));
    }
    int[] found = new int[count];
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      int vertex = mesh.vertexAt(corner);
      for (int i = stars.start(vertex); i < stars.end(vertex); i++) {
        found[--count] = mesh.cellOfCorner(stars.corner(i));
      }
    }
    return found;
  }

  private void weigh(int cell, int[] others, Tensor toWidths) {
    neighbours[cell] = new int[2 * others.length];
    double[] way = new double[dimension];
    double[][] span = new double[dimension][dimension];
    for (int i = 0; i < others.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        way[axis] = way(cell, others[i], axis);
      }
      double[] reach = toWidths.times(way);
      float weight = (float) (1 / Vectors.dot(reach, reach));
      neighbours[cell][2 * i] = others[i];
      neighbours[cell][2 * i + 1] = Float.floatToRawIntBits(weight);
      for (int row = 0; row < dimension; row++) {
        for (int column = 0; column < dimension; column++) {
          span[row][column] += weight * reach[row] * reach[column];
        }
      }
    }
    Tensor inverse = Tensor.ofRows(span).power(-1, LEAST_SPAN);
    for (int axis = 0; axis < dimension; axis++) {
      toSlope.setColumn(cell, axis, toWidths.times(inverse.times(toWidths.column(axis))));
    }
  }
}
