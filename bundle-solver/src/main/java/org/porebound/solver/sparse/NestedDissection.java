package org.porebound.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders a graph by cutting it in two again and again. Each cut goes through the median along one
 * axis, and the axis and side that need the fewest separating vertices win.
 */
final class NestedDissection {
  /** A separator or a leaf, with what it separates. */
  record Node(List<Node> children, int first, int end) {}

  private static final int LEAF = 5;

  private final Graph graph;
  private final double[] coordinates;
  private final int dimension;
  private final int[] order;
  private final int[] scratch;
  private final double[] keys;

  /** For the vertices of the piece being cut: its stamp, negated on the low side of the cut. */
  private final int[] side;

  private int stamp;

  NestedDissection(Graph graph, double[] coordinates, int dimension) {
    this.graph = graph;
    this.coordinates = coordinates;
    this.dimension = dimension;
    order = IntStream.range(0, graph.vertexCount()).toArray();
    scratch = new int[order.length];
    keys = new double[order.length];
    side = new int[order.length];
  }

  /** Returns the tree, whose nodes are ranges of {@link #order()}. */
  Node dissect() {
    return dissect(0, order.length);
  }

  /** Returns the vertices in the order of their elimination. */
  int[] order() {
    return order;
  }

  private Node dissect(int from, int to) {
    int bestAxis = -1;
    int bestSign = 0;
    int fewest = Integer.MAX_VALUE;
    for (int axis = 0; to - from > LEAF && axis < dimension; axis++) {
      boolean cuts = markSides(from, to, axis);
      for (int sign = -1; cuts && sign <= 1; sign += 2) {
        int count = 0;
        for (int i = from; i < to; i++) {
          count += separates(order[i], sign) ? 1 : 0;
        }
        if (count < fewest) {
          fewest = count;
          bestAxis = axis;
          bestSign = sign;
        }
      }
    }
    return bestAxis < 0 ? new Node(List.of(), from, to) : split(from, to, bestAxis, bestSign);
  }

  private Node split(int from, int to, int axis, int separatorSign) {
    markSides(from, to, axis);
    int[] ends = new int[3];
    int filled = from;
    for (int group = 0; group < 3; group++) {
      for (int i = from; i < to; i++) {
        int vertex = order[i];
        if (group == (separates(vertex, separatorSign) ? 2 : side[vertex] < 0 ? 0 : 1)) {
          scratch[filled++] = vertex;
        }
      }
      ends[group] = filled;
    }
    System.arraycopy(scratch, from, order, from, to - from);
    List<Node> children = new ArrayList<>();
    if (ends[0] > from) {
      children.add(dissect(from, ends[0]));
    }
    if (ends[1] > ends[0]) {
      children.add(dissect(ends[0], ends[1]));
    }
    return new Node(children, ends[1], to);
  }

  /** Marks the two sides of the median, and tells whether both have a vertex. */
  private boolean markSides(int from, int to, int axis) {
    for (int i = from; i < to; i++) {
      keys[i] = coordinates[dimension * order[i] + axis];
    }
    Arrays.sort(keys, from, to);
    int middle = (from + to) >>> 1;
    while (middle < to && keys[middle] == keys[from]) {
      middle++;
    }
    if (middle == to) {
      return false;
    }
    stamp++;
    for (int i = from; i < to; i++) {
      side[order[i]] = coordinates[dimension * order[i] + axis] < keys[middle] ? -stamp : stamp;
    }
    return true;
  }

  /** Tells whether a vertex lies on the given side and touches the other. */
  private boolean separates(int vertex, int sign) {
    if (side[vertex] != sign * stamp) {
      return false;
    }
    for (int entry = graph.starts[vertex]; entry < graph.starts[vertex + 1]; entry++) {
      if (side[graph.neighbours[entry]] == -sign * stamp) {
        return true;
      }
    }
    return false;
  }
}
