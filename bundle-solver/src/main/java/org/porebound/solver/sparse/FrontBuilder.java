package org.porebound.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a dissection into fronts: finds each one's border, and the matrix entries that it owns. */
final class FrontBuilder {
  private final Graph graph;
  private final int fields;
  private final int[] order;
  private final int[] rank;

  /** By rank: the last node whose border took this vertex. */
  private final int[] takenBy;

  private int nodeCount;

  FrontBuilder(Graph graph, int fields, int[] order) {
    this.graph = graph;
    this.fields = fields;
    this.order = order;
    rank = new int[order.length];
    takenBy = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
  }

  /** Returns each vertex's place in the elimination order. */
  int[] ranks() {
    return rank;
  }

  Front build(NestedDissection.Node node) {
    List<Front> children = new ArrayList<>();
    for (NestedDissection.Node child : node.children()) {
      children.add(build(child));
    }
    Front front =
        new Front(
            children,
            fields * node.first(),
            fields * (node.end() - node.first()),
            border(node, children));
    front.entries = entries(node, front);
    return front;
  }

  private int[] border(NestedDissection.Node node, List<Front> children) {
    nodeCount++;
    Ints found = new Ints();
    for (Front child : children) {
      for (int unknown : child.border) {
        take(unknown / fields, node, found);
      }
    }
    for (int i = node.first(); i < node.end(); i++) {
      for (int entry = graph.starts[order[i]]; entry < graph.starts[order[i] + 1]; entry++) {
        take(rank[graph.neighbours[entry]], node, found);
      }
    }
    int[] border = found.toArray();
    Arrays.sort(border);
    return border;
  }

  private void take(int vertexRank, NestedDissection.Node node, Ints found) {
    if (vertexRank >= node.end() && takenBy[vertexRank] != nodeCount) {
      takenBy[vertexRank] = nodeCount;
      for (int field = 0; field < fields; field++) {
        found.add(fields * vertexRank + field);
      }
    }
  }

  /** An entry belongs to the front that eliminates the earlier of its row and column. */
  private int[] entries(NestedDissection.Node node, Front front) {
    Ints entries = new Ints();
    for (int i = node.first(); i < node.end(); i++) {
      int vertex = order[i];
      for (int entry = graph.starts[vertex]; entry < graph.starts[vertex + 1]; entry++) {
        int other = graph.neighbours[entry];
        if (rank[other] >= node.first()) {
          addBlock(entries, entry, front.place(fields * i), front.place(fields * rank[other]));
        }
        if (rank[other] >= node.end()) {
          int mirror = graph.find(other, vertex);
          addBlock(entries, mirror, front.place(fields * rank[other]), front.place(fields * i));
        }
      }
    }
    return entries.toArray();
  }

  private void addBlock(Ints entries, int entry, int row, int column) {
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j < fields; j++) {
        entries.add(fields * (fields * entry + i) + j);
        entries.add(row + i);
        entries.add(column + j);
      }
    }
  }

  /**
   * A growing list. {@code IntStream.Builder} would keep the JIT busy for a quarter of a second.
   */
  private static final class Ints {
    private int[] values = new int[64];
    private int count;

    void add(int value) {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = value;
    }

    int[] toArray() {
      return Arrays.copyOf(values, count);
    }
  }
}
