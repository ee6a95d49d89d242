package org.porebound.solver.sparse;

/** The symmetric pattern of a sparse matrix, in compressed rows that include the diagonal. */
public final class Graph {
  final int[] starts;
  final int[] neighbours;

  /** Wraps the neighbours of each vertex. */
  public Graph(int[] starts, int[] neighbours) {
    this.starts = starts;
    this.neighbours = neighbours;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return starts.length - 1;
  }

  /** Returns the number of entries. */
  public int entryCount() {
    return neighbours.length;
  }

  /** Returns the index of an entry, or -1. Rows are short, so a scan is the quickest search. */
  public int find(int row, int column) {
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      if (neighbours[entry] == column) {
        return entry;
      }
    }
    return -1;
  }
}
