package org.porebound.io.vtk;

import org.porebound.api.InputException;
import org.porebound.io.mesh.Elements;
import org.porebound.io.mesh.MeshInput;

/** Turns the cells of a piece into lines, triangles and quadrangles, labelled by cell number. */
final class CellShapes {
  static final int POLY_VERTEX = 2;
  static final int POLY_LINE = 4;
  static final int TRIANGLE_STRIP = 6;
  static final int POLYGON = 7;

  private final MeshInput input;
  private final Elements elements;
  private final Piece piece;
  private final int firstNode;
  private final int[] nodes = new int[4];
  private int label;
  private int from;
  private int size;

  /** Prepares for a piece whose points are the elements' last nodes. */
  CellShapes(MeshInput input, Elements elements, Piece piece, int firstLabel) {
    this.input = input;
    this.elements = elements;
    this.piece = piece;
    firstNode = elements.nodeCount() - piece.pointCount();
    label = firstLabel;
  }

  void addAll() {
    for (int cell = 0; cell < piece.types.length; cell++, label++) {
      double end = piece.offsets[cell];
      if (!(end >= from && end <= piece.connectivity.length && end == (int) end)) {
        throw fault(
            "ends at offset "
                + plain(end)
                + "; expected "
                + from
                + " to "
                + piece.connectivity.length);
      }
      size = (int) end - from;
      add(piece.types[cell]);
      from += size;
    }
    if (from != piece.connectivity.length) {
      throw input.error(
          0,
          "the cells use "
              + from
              + " of the "
              + piece.connectivity.length
              + " points listed for them");
    }
  }

  private void add(double type) {
    switch (type == (int) type ? (int) type : -1) {
      case 0, 1, POLY_VERTEX -> {}
      case 3 -> addFixed(2, 2);
      case 21 -> addFixed(2, 3);
      case 35 -> addFixed(2, 4);
      case 68, 75 -> addFixed(2, Math.max(2, size));
      case POLY_LINE -> addChain(2);
      case 5 -> addFixed(3, 3);
      case 22 -> addFixed(3, 6);
      case 34 -> addFixed(3, 7);
      case 69, 76 -> addFixed(3, Math.max(3, size));
      case TRIANGLE_STRIP -> addChain(3);
      case 9 -> addFixed(4, 4);
      case 30 -> addFixed(4, 6);
      case 23 -> addFixed(4, 8);
      case 28 -> addFixed(4, 9);
      case 70, 77 -> addFixed(4, Math.max(4, size));
      case 8 -> addPixel();
      case POLYGON -> addPolygon();
      case 10,
          11,
          12,
          13,
          14,
          15,
          16,
          24,
          25,
          26,
          27,
          29,
          31,
          32,
          33,
          37,
          41,
          42,
          71,
          72,
          73,
          74,
          78,
          79,
          80,
          81 ->
          throw fault("is a 3D cell (VTK type " + plain(type) + "); expected a plane mesh");
      default ->
          throw fault("has VTK type " + plain(type) + "; expected a line, triangle or quadrangle");
    }
  }

  private void addFixed(int corners, int points) {
    requireSize(points);
    for (int i = 0; i < points; i++) {
      int node = node(i);
      if (i < corners) {
        nodes[i] = node;
      }
    }
    if (corners > 2 && points > corners) {
      elements.noteHigherOrder();
    }
    elements.add(nodes, corners, label, 0);
  }

  private void addChain(int corners) {
    requireSize(Math.max(corners, size));
    for (int start = 0; start + corners <= size; start++) {
      for (int i = 0; i < corners; i++) {
        nodes[i] = node(start + i);
      }
      elements.add(nodes, corners, label, 0);
    }
  }

  /** A pixel lists its corners row by row, not round its edge. */
  private void addPixel() {
    requireSize(4);
    elements.add(new int[] {node(0), node(1), node(3), node(2)}, 4, label, 0);
  }

  private void addPolygon() {
    if (size != 3 && size != 4) {
      throw fault(
          "is a polygon of "
              + size
              + " points; expected 3 or 4 (ParaView's Triangulate cuts it up)");
    }
    addFixed(size, size);
  }

  private void requireSize(int points) {
    if (size != points) {
      throw fault("has " + size + " points, where its type has " + points);
    }
  }

  private int node(int index) {
    double point = piece.connectivity[from + index];
    if (!(point >= 0 && point < piece.pointCount() && point == (int) point)) {
      throw fault(
          "has point "
              + plain(point)
              + ", which is missing; expected 0 to "
              + (piece.pointCount() - 1));
    }
    return firstNode + (int) point;
  }

  private InputException fault(String fault) {
    return input.error(0, "cell " + label + " " + fault);
  }

  private static String plain(double value) {
    return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
