package org.porebound.dg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;

/** The balances summed at each vertex, and their derivatives by continuous changes of p and s. */
final class VertexSums implements CoarseSpace {
  private static final int ENTRIES = 4;

  /** Where the cell terms put their derivatives: a block for each cell, and none between cells. */
  final BlockMatrix cellBlocks;

  final BlockMatrix jacobian;
  final double[] residual;

  private final Assembler assembler;
  private final VertexSpace vertices;

  /** For each corner, listed by vertex, and each corner of its cell: the first entry of the sum. */
  private final int[] targets;

  VertexSums(Assembler assembler) {
    this.assembler = assembler;
    vertices = assembler.vertices;
    cellBlocks = Pattern.cellBlocks(assembler.cells.count);
    jacobian = Pattern.vertexBlocks(vertices);
    residual = new double[jacobian.size()];
    targets = new int[3 * vertices.corners.length];
    int[] vertexOf = vertices.vertexOfNode();
    for (int i = 0; i < vertices.corners.length; i++) {
      int corner = vertices.corners[i];
      for (int k = 0; k < 3; k++) {
        targets[3 * i + k] =
            ENTRIES * jacobian.find(vertexOf[corner], vertexOf[corner - corner % 3 + k]);
      }
    }
  }

  void sumResidual() {
    assembler.vertexChunks.forEach(this::sumResidual);
  }

  void sumJacobian() {
    assembler.vertexChunks.forEach(this::sumJacobian);
  }

  private void sumResidual(int fromVertex, int toVertex) {
    double[] balances = assembler.balances.residual;
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      double first = 0;
      double second = 0;
      for (int i = vertices.starts[vertex]; i < vertices.starts[vertex + 1]; i++) {
        first += balances[2 * vertices.corners[i]];
        second += balances[2 * vertices.corners[i] + 1];
      }
      residual[2 * vertex] = first;
      residual[2 * vertex + 1] = second;
    }
  }

  private void sumJacobian(int fromVertex, int toVertex) {
    double[] parts = cellBlocks.values();
    double[] total = jacobian.values();
    int[] starts = jacobian.rowStarts();
    Arrays.fill(total, ENTRIES * starts[fromVertex], ENTRIES * starts[toVertex], 0);
    for (int i = vertices.starts[fromVertex]; i < vertices.starts[toVertex]; i++) {
      int row = Pattern.NEXT_ROW * vertices.corners[i];
      add(parts, row, total, targets[3 * i]);
      add(parts, row + 2, total, targets[3 * i + 1]);
      add(parts, row + 4, total, targets[3 * i + 2]);
    }
  }

  private static void add(double[] parts, int from, double[] total, int to) {
    total[to] += parts[from];
    total[to + 1] += parts[from + 1];
    total[to + 2] += parts[from + Pattern.BLOCK];
    total[to + 3] += parts[from + Pattern.BLOCK + 1];
  }

  @Override
  public int fields() {
    return vertices.fields();
  }

  @Override
  public int[] vertexOfNode() {
    return IntStream.range(0, vertices.count).toArray();
  }

  @Override
  public int dimension() {
    return vertices.dimension();
  }

  @Override
  public double[] coordinates() {
    return vertices.coordinates();
  }

  @Override
  public boolean allFieldsContinuous() {
    return true;
  }

  @Override
  public double[] equationWeights() {
    return vertices.equationWeights();
  }
}
