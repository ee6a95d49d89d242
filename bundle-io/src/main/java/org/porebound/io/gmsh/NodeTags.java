package org.porebound.io.gmsh;

import org.porebound.io.mesh.KeyIndex;

/** Numbers nodes from 0 in the file's order. Tags that run 1, 2, 3, ... as usual need no table. */
final class NodeTags {
  private final KeyIndex others = new KeyIndex();
  private int inSequence;
  private boolean broken;

  void add(long tag) {
    broken |= tag != inSequence + 1L;
    if (broken) {
      others.add(tag);
    } else {
      inSequence++;
    }
  }

  /** Returns the number of the node with a tag, or {@link KeyIndex#NONE}. */
  int find(long tag) {
    if (tag >= 1 && tag <= inSequence) {
      return (int) tag - 1;
    }
    int entry = others.find(tag);
    return entry == KeyIndex.NONE ? KeyIndex.NONE : inSequence + entry;
  }
}
