package org.porebound.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;

/**
 * A linear system with the build of a two-phase DG Jacobian: a pressure and a saturation at each
 * corner, and an equation for each phase. Both phases diffuse pressure and pay a penalty for its
 * jumps; saturation is stored and carried downwind, and cancels from the sum of the two equations.
 */
final class ModelSystem implements CoarseSpace {
  private static final int FIELDS = 2;
  private static final int PRESSURE = 0;
  private static final int SATURATION = 1;
  private static final double PENALTY = 10;

  private final Mesh mesh;
  private final boolean continuous;
  private final BlockMatrix matrix;
  private final double[] weights;

  /** With {@code continuous}, each equation has a stiff penalty on the jumps of one field. */
  ModelSystem(Mesh mesh, boolean continuous) {
    this.mesh = mesh;
    this.continuous = continuous;
    int[] starts = new int[mesh.cellCount() + 1];
    IntStream.Builder columns = IntStream.builder();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int[] row = coupledTo(cell);
      Arrays.stream(row).forEach(columns);
      starts[cell + 1] = starts[cell] + row.length;
    }
    matrix = new BlockMatrix(FIELDS * mesh.cornersPerCell(), starts, columns.build().toArray());
    weights = new double[FIELDS * mesh.vertexCount()];
    Arrays.fill(weights, 1);
  }

  BlockMatrix matrix() {
    return matrix;
  }

  /** Fills the matrix anew, with conductivities that vary a hundredfold from cell to cell. */
  void assemble(Random random) {
    Arrays.fill(matrix.values(), 0);
    double[] conductivity =
        random.doubles(mesh.cellCount(), -1, 1).map(power -> Math.pow(10, power)).toArray();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      addCell(cell, conductivity[cell], random.nextDouble(0.1, 0.9));
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (!mesh.isBoundary(face)) {
        int near = mesh.faceCell(face, 0);
        int far = mesh.faceCell(face, 1);
        double penalty = PENALTY * Math.min(conductivity[near], conductivity[far]);
        for (int end = 0; end < mesh.dimension(); end++) {
          int vertex = mesh.faceVertex(face, end);
          addJump(node(near, vertex), node(far, vertex), penalty);
        }
      }
    }
  }

  /** Returns the matrix times a vector. */
  double[] times(double[] vector) {
    int size = matrix.blockSize();
    double[] product = new double[vector.length];
    for (int row = 0; row < product.length; row++) {
      int blockRow = row / size;
      for (int b = matrix.rowStarts()[blockRow]; b < matrix.rowStarts()[blockRow + 1]; b++) {
        for (int j = 0; j < size; j++) {
          double entry = matrix.values()[(b * size + row % size) * size + j];
          product[row] += entry * vector[matrix.columns()[b] * size + j];
        }
      }
    }
    return product;
  }

  private int[] coupledTo(int cell) {
    IntStream neighbours =
        IntStream.range(0, mesh.cornersPerCell()).map(corner -> mesh.neighbour(cell, corner));
    return IntStream.concat(IntStream.of(cell), neighbours)
        .filter(other -> other != Mesh.OUTSIDE)
        .sorted()
        .toArray();
  }

  private void addCell(int cell, double conductivity, double wettingShare) {
    int corners = mesh.cornersPerCell();
    double storage = mesh.cellMeasure(cell) / corners;
    for (int phase = 0; phase < FIELDS; phase++) {
      double mobility = conductivity * (phase == 0 ? 1 - wettingShare : wettingShare);
      for (int i = corners * cell; i < corners * (cell + 1); i++) {
        add(i, phase, i, PRESSURE, 0.01 * storage);
        add(i, phase, i, SATURATION, sign(phase) * storage);
        for (int j = corners * cell; j < corners * (cell + 1); j++) {
          add(i, phase, i, PRESSURE, mobility / corners);
          add(i, phase, j, PRESSURE, -mobility / corners);
        }
      }
    }
  }

  /** The flow runs from the near node to the far one. */
  private void addJump(int near, int far, double penalty) {
    for (int phase = 0; phase < FIELDS; phase++) {
      int field = continuous ? phase : PRESSURE;
      double strength = continuous ? 100 * penalty : penalty;
      addFlux(near, far, phase, near, field, strength);
      addFlux(near, far, phase, far, field, -strength);
      addFlux(near, far, phase, near, SATURATION, 0.2 * sign(phase));
    }
  }

  private void addFlux(int from, int to, int phase, int node, int field, double slope) {
    add(from, phase, node, field, slope);
    add(to, phase, node, field, -slope);
  }

  private void add(int rowNode, int phase, int columnNode, int field, double value) {
    int corners = mesh.cornersPerCell();
    int size = matrix.blockSize();
    int block = matrix.find(rowNode / corners, columnNode / corners);
    int row = FIELDS * (rowNode % corners) + phase;
    int column = FIELDS * (columnNode % corners) + field;
    matrix.values()[(block * size + row) * size + column] += value;
  }

  /** The first equation is the non-wetting phase's, which loses what the other gains. */
  private static int sign(int phase) {
    return phase == 0 ? -1 : 1;
  }

  private int node(int cell, int vertex) {
    int corner = 0;
    while (mesh.vertex(cell, corner) != vertex) {
      corner++;
    }
    return mesh.cornersPerCell() * cell + corner;
  }

  @Override
  public int fields() {
    return FIELDS;
  }

  @Override
  public int[] vertexOfNode() {
    return mesh.cellVertices();
  }

  @Override
  public int dimension() {
    return mesh.dimension();
  }

  @Override
  public double[] coordinates() {
    return mesh.coordinates();
  }

  @Override
  public boolean allFieldsContinuous() {
    return continuous;
  }

  @Override
  public double[] equationWeights() {
    return weights;
  }
}
