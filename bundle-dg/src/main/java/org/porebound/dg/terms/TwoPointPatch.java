package org.porebound.dg.terms;

import java.util.Arrays;

/**
 * The interior faces of one chunk of cells, for the two-point flux. A cell has a place in the
 * patch: first come those of the chunk, and then their neighbours in other chunks.
 */
final class TwoPointPatch {
  final int firstCell;
  final int ownCells;

  // By face: its number in the mesh, the places of its sides 0 and 1, T, and g·Δx.
  final int[] faces;
  final int[] insides;
  final int[] outsides;
  final double[] transmissibilities;
  final double[] heads;

  /**
   * By face and side: the first entry of the block with its rows and the other's columns. A
   * neighbour's rows have a scale of 0 here, and go to the other block, which spares a branch.
   */
  final int[] blocks;

  /**
   * By face and side: three components of the way from the centroid to the face, if there are
   * slopes. They only place a trace within its cell, and so need few digits.
   */
  final float[] arms;

  /** The faces that may flip, as of the last Jacobian. */
  final TwoPointFlips flips = new TwoPointFlips();

  private final int[] neighbours;

  TwoPointPatch(MeanFaces measured, int chunk, int from, int to, int armComponents) {
    FaceList list = measured.list;
    int first = list.starts[chunk];
    int count = list.boundaryStarts[chunk] - first;
    firstCell = from;
    ownCells = to - from;
    faces = new int[count];
    insides = new int[count];
    outsides = new int[count];
    transmissibilities = new double[count];
    heads = new double[count];
    blocks = new int[2 * count];
    arms = new float[armComponents == 0 ? 0 : 6 * count];
    neighbours = neighbours(list, first, count);
    for (int i = 0; i < count; i++) {
      int listed = first + i;
      faces[i] = list.face(listed);
      insides[i] = placeOf(list.cell(listed, 0));
      outsides[i] = placeOf(list.cell(listed, 1));
      transmissibilities[i] = measured.transmissibility(listed);
      heads[i] = measured.head(listed);
      for (int side = 0; side < 2; side++) {
        blocks[2 * i + side] =
            list.ownsRows(listed, side)
                ? list.block(listed, side, 1 - side)
                : list.block(listed, 1 - side, side);
        for (int axis = 0; axis < armComponents; axis++) {
          arms[3 * (2 * i + side) + axis] =
              (float) measured.constants[measured.sideAt(listed, side) + axis];
        }
      }
    }
  }

  int places() {
    return ownCells + neighbours.length;
  }

  int cell(int place) {
    return place < ownCells ? firstCell + place : neighbours[place - ownCells];
  }

  /** Returns the place of one side of a face, without a branch. */
  int place(int face, int side) {
    return insides[face] + side * (outsides[face] - insides[face]);
  }

  /** Returns q of one phase, from side 0 to side 1. */
  double drive(int face, PhasePoint inside, PhasePoint outside) {
    double density = (inside.density + outside.density) / 2;
    return transmissibilities[face] * (inside.pressure - outside.pressure + density * heads[face]);
  }

  private int placeOf(int cell) {
    return cell >= firstCell && cell < firstCell + ownCells
        ? cell - firstCell
        : ownCells + Arrays.binarySearch(neighbours, cell);
  }

  private static int[] neighbours(FaceList list, int first, int count) {
    int[] found = new int[count];
    int listed = 0;
    for (int face = first; face < first + count; face++) {
      if (!list.ownsRows(face, 0) || !list.ownsRows(face, 1)) {
        found[listed++] = list.cell(face, list.ownsRows(face, 0) ? 1 : 0);
      }
    }
    Arrays.sort(found, 0, listed);
    int distinct = 0;
    for (int i = 0; i < listed; i++) {
      if (distinct == 0 || found[i] != found[distinct - 1]) {
        found[distinct++] = found[i];
      }
    }
    return Arrays.copyOf(found, distinct);
  }
}
