package org.porebound.io.casefile;

import org.porebound.io.text.Words;

/** Some cells of a domain. Arrays of their properties are in the same order. */
final class Cells {
  private final Domain domain;
  private final int[] indices;

  Cells(Domain domain, int[] indices) {
    this.domain = domain;
    this.indices = indices;
  }

  Domain domain() {
    return domain;
  }

  int count() {
    return indices.length;
  }

  /** Returns the mesh's index of one of these cells. */
  int index(int member) {
    return indices[member];
  }

  int[] indices() {
    return indices.clone();
  }

  double[] centroid(int member) {
    return domain.mesh().centroid(indices[member]);
  }

  /** Says where a cell is, to end a message. */
  String place(int member) {
    return " in the cell at " + Words.point(centroid(member));
  }
}
