package org.porebound.solver.twolevel;

import java.util.Arrays;
import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.solver.sparse.Graph;
import org.porebound.solver.sparse.MultifrontalLu;

/**
 * x = P (R A P)⁻¹ R b: the solution among continuous functions, as {@link CoarseSpace} has them.
 */
final class CoarseCorrection {
  // What the work takes, in multiplications at the speed of a sweep.
  private static final double ITERATION_PER_BLOCK_ROW = 500;
  private static final double PRODUCT_PER_BLOCK_ROW = 400;

  private final BlockMatrix matrix;
  private final CoarseSpace space;
  private final VertexNodes nodes;
  private final int fields;
  private final Graph graph;
  private final MultifrontalLu factors;
  private final Chunks vertices;
  private final Chunks blockRows;
  private final double[] values;
  private final double[] vector;

  /** The index in {@link #vector} of each node's vertex. */
  private final int[] coarseOfNode;

  CoarseCorrection(BlockMatrix matrix, CoarseSpace space, VertexNodes nodes, RunContext context) {
    this.matrix = matrix;
    this.space = space;
    this.nodes = nodes;
    fields = space.allFieldsContinuous() ? 2 : 1;
    graph = verticesSharingABlock(nodes);
    factors = new MultifrontalLu(graph, fields, space.coordinates(), space.dimension(), context);
    vertices = context.chunks(nodes.vertexCount);
    blockRows = context.chunks(matrix.blockRowCount());
    values = new double[fields * fields * graph.entryCount()];
    vector = new double[fields * nodes.vertexCount];
    coarseOfNode =
        Arrays.stream(nodes.vertexOfNode).map(v -> fields * factors.ranks()[v]).toArray();
  }

  double factorCostInIterations() {
    int rows = matrix.blockRowCount();
    return (PRODUCT_PER_BLOCK_ROW * rows + factors.factorCost())
        / (ITERATION_PER_BLOCK_ROW * rows + factors.solveWork());
  }

  /** Forms and factors R A P, and tells whether it was regular. */
  boolean update() {
    Arrays.fill(values, 0);
    vertices.forEach(
        (from, to) -> {
          for (int i = nodes.starts[from]; i < nodes.starts[to]; i++) {
            addRowsOf(nodes.nodes[i]);
          }
        });
    return factors.factor(values);
  }

  void apply(double[] rightHandSide, double[] solution) {
    vertices.forEach((from, to) -> restrict(rightHandSide, from, to));
    factors.solve(vector);
    blockRows.forEach((from, to) -> prolong(solution, from, to));
  }

  private void restrict(double[] rightHandSide, int fromVertex, int toVertex) {
    double[] weights = space.equationWeights();
    int[] ranks = factors.ranks();
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      double first = 0;
      double second = 0;
      for (int i = nodes.starts[vertex]; i < nodes.starts[vertex + 1]; i++) {
        first += rightHandSide[2 * nodes.nodes[i]];
        second += rightHandSide[2 * nodes.nodes[i] + 1];
      }
      if (fields == 2) {
        vector[2 * ranks[vertex]] = first;
        vector[2 * ranks[vertex] + 1] = second;
      } else {
        vector[ranks[vertex]] = weights[2 * vertex] * first + weights[2 * vertex + 1] * second;
      }
    }
  }

  private void prolong(double[] solution, int fromRow, int toRow) {
    for (int node = VertexNodes.PER_BLOCK * fromRow; node < VertexNodes.PER_BLOCK * toRow; node++) {
      solution[2 * node] = vector[coarseOfNode[node]];
      solution[2 * node + 1] = fields == 2 ? vector[coarseOfNode[node] + 1] : 0;
    }
  }

  /** Entries between vertices that share no block cancel in the sum, and are passed over. */
  private void addRowsOf(int node) {
    int vertex = nodes.vertexOfNode[node];
    int row = node / VertexNodes.PER_BLOCK;
    double[] fine = matrix.values();
    double[] weights = space.equationWeights();
    for (int block = matrix.rowStarts()[row]; block < matrix.rowStarts()[row + 1]; block++) {
      int first = Blocks.ENTRIES * block + 2 * Blocks.SIZE * (node % VertexNodes.PER_BLOCK);
      for (int k = 0; k < VertexNodes.PER_BLOCK; k++) {
        int other = nodes.vertexOfNode[VertexNodes.PER_BLOCK * matrix.columns()[block] + k];
        int entry = graph.find(vertex, other);
        int at = first + 2 * k;
        if (entry >= 0 && fields == 2) {
          values[4 * entry] += fine[at];
          values[4 * entry + 1] += fine[at + 1];
          values[4 * entry + 2] += fine[at + Blocks.SIZE];
          values[4 * entry + 3] += fine[at + Blocks.SIZE + 1];
        } else if (entry >= 0) {
          values[entry] +=
              weights[2 * vertex] * fine[at] + weights[2 * vertex + 1] * fine[at + Blocks.SIZE];
        }
      }
    }
  }

  private static Graph verticesSharingABlock(VertexNodes nodes) {
    int[] starts = new int[nodes.vertexCount + 1];
    int[] neighbours = new int[VertexNodes.PER_BLOCK * nodes.nodes.length];
    int[] seenFrom = new int[nodes.vertexCount];
    Arrays.fill(seenFrom, -1);
    int count = 0;
    for (int vertex = 0; vertex < nodes.vertexCount; vertex++) {
      for (int i = nodes.starts[vertex]; i < nodes.starts[vertex + 1]; i++) {
        int firstOfBlock = nodes.nodes[i] - nodes.nodes[i] % VertexNodes.PER_BLOCK;
        for (int k = 0; k < VertexNodes.PER_BLOCK; k++) {
          int other = nodes.vertexOfNode[firstOfBlock + k];
          if (seenFrom[other] != vertex) {
            seenFrom[other] = vertex;
            neighbours[count++] = other;
          }
        }
      }
      starts[vertex + 1] = count;
    }
    return new Graph(starts, Arrays.copyOf(neighbours, count));
  }
}
