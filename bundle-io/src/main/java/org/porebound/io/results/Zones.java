package org.porebound.io.results;

import java.util.Arrays;
import java.util.BitSet;
import org.porebound.api.mesh.Mesh;

/** Numbers the cells of a mesh from 0 so that those in just the same groups share a number. */
final class Zones {
  private final Mesh mesh;
  private final int[] ofCell;

  Zones(Mesh mesh) {
    this.mesh = mesh;
    ofCell = new int[mesh.cellCount()];
    int[] sizes = new int[ofCell.length];
    int[] inGroup = new int[ofCell.length];
    int[] successor = new int[ofCell.length];
    sizes[0] = ofCell.length;
    int count = 1;
    // Each group splits the zones that it covers in part.
    for (String name : mesh.cellGroupNames()) {
      int[] cells = mesh.cellGroup(name);
      for (int cell : cells) {
        inGroup[ofCell[cell]]++;
      }
      for (int cell : cells) {
        int zone = ofCell[cell];
        if (inGroup[zone] > 0) {
          successor[zone] = inGroup[zone] == sizes[zone] ? zone : count++;
          sizes[zone] -= inGroup[zone];
          sizes[successor[zone]] += inGroup[zone];
          inGroup[zone] = 0;
        }
        ofCell[cell] = successor[zone];
      }
    }
  }

  int[] ofCells() {
    return Arrays.copyOf(ofCell, ofCell.length);
  }

  /** Returns the zones that make up a group. */
  int[] ofGroup(String name) {
    BitSet zones = new BitSet();
    for (int cell : mesh.cellGroup(name)) {
      zones.set(ofCell[cell]);
    }
    return zones.stream().toArray();
  }
}
