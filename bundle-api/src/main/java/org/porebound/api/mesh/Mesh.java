package org.porebound.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.porebound.api.InputException;

/**
 * A conforming mesh of simplices, with named groups of cells and of faces. Lengths are in metres.
 * Immutable; arrays are copied on the way in and out.
 *
 * <p>Only triangles in the plane can be built so far, but no method assumes that: ask {@link
 * #dimension()} and {@link #cornersPerCell()}. Cells may have either orientation. A field with a
 * value at each corner is stored at index {@code cell * cornersPerCell() + corner}.
 */
public final class Mesh {
  /** Stands for the cell beyond a boundary face. */
  public static final int OUTSIDE = -1;

  private static final int DIMENSION = 2;
  private static final int CORNERS = Faces.CORNERS;
  private static final double FLAT_HEIGHT_TO_LENGTH = 1e-10;
  private static final double ON_FACE = 1e-8;

  private final double[] coordinates;
  private final int[] cellVertices;
  private final Faces faces;
  private final Map<String, int[]> cellGroups;
  private final Map<String, int[]> faceGroups;

  private Mesh(
      double[] coordinates,
      int[] cellVertices,
      Faces faces,
      Map<String, int[]> cellGroups,
      Map<String, int[]> faceGroups) {
    this.coordinates = coordinates;
    this.cellVertices = cellVertices;
    this.faces = faces;
    this.cellGroups = cellGroups;
    this.faceGroups = faceGroups;
  }

  /**
   * Returns a mesh of triangles with no groups.
   *
   * @param coordinates x and y of each vertex
   * @param cellVertices three vertices for each cell, counted from 0
   * @throws InputException if the arrays do not fit together, or as a {@link MeshException} if a
   *     cell is flat, folds over its neighbour, or shares an edge with two others
   */
  public static Mesh ofTriangles(double[] coordinates, int[] cellVertices) {
    if (coordinates.length % DIMENSION != 0
        || cellVertices.length % CORNERS != 0
        || cellVertices.length == 0) {
      throw new InputException(
          "mesh",
          "expected 2 coordinates a vertex and 3 vertices a cell, for at least one cell; found "
              + coordinates.length
              + " and "
              + cellVertices.length
              + " numbers");
    }
    int vertexCount = coordinates.length / DIMENSION;
    int[] corners = cellVertices.clone();
    for (int i = 0; i < corners.length; i++) {
      if (corners[i] < 0 || corners[i] >= vertexCount) {
        throw new MeshException(
            i / CORNERS, "has vertex " + corners[i] + "; expected 0 to " + (vertexCount - 1));
      }
    }
    double[] points = coordinates.clone();
    // Shapes come first: a flat cell would otherwise get a sound neighbour blamed.
    for (int cell = 0; cell < corners.length / CORNERS; cell++) {
      requireShape(points, corners, cell);
    }
    Mesh mesh = new Mesh(points, corners, new Faces(vertexCount, corners), Map.of(), Map.of());
    mesh.requireNoFold();
    return mesh;
  }

  /** Returns this mesh with these groups of cells in place of its own. Groups may overlap. */
  public Mesh withCellGroups(Map<String, int[]> groups) {
    return new Mesh(coordinates, cellVertices, faces, copyOf(groups, cellCount()), faceGroups);
  }

  /** Returns this mesh with these groups of faces in place of its own; see {@link #findFace}. */
  public Mesh withFaceGroups(Map<String, int[]> groups) {
    return new Mesh(coordinates, cellVertices, faces, cellGroups, copyOf(groups, faceCount()));
  }

  /** Returns this mesh with every coordinate multiplied by a positive factor. */
  public Mesh scaled(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InputException("mesh", "expected a scale above 0, found " + factor);
    }
    double[] scaled = Arrays.stream(coordinates).map(x -> x * factor).toArray();
    return new Mesh(scaled, cellVertices, faces, cellGroups, faceGroups);
  }

  /** Returns the number of coordinates of a point. */
  public int dimension() {
    return DIMENSION;
  }

  /** Returns the number of corners of a cell, which is also its number of faces. */
  public int cornersPerCell() {
    return CORNERS;
  }

  /** Returns the number of vertices. Some may belong to no cell. */
  public int vertexCount() {
    return coordinates.length / DIMENSION;
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return cellVertices.length / CORNERS;
  }

  /** Returns the length of a field with a value at each corner of each cell. */
  public int cornerCount() {
    return cellVertices.length;
  }

  /** Returns the number of faces (edges, in the plane), interior and boundary. */
  public int faceCount() {
    return faces.cells.length / 2;
  }

  /** Returns one coordinate of a vertex. */
  public double coordinate(int vertex, int axis) {
    return coordinates[DIMENSION * vertex + axis];
  }

  /** Returns all coordinates, vertex by vertex. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** Returns the vertex at a corner of a cell. */
  public int vertex(int cell, int corner) {
    return cellVertices[CORNERS * cell + corner];
  }

  /** Returns the vertex at every corner, cell by cell. */
  public int[] cellVertices() {
    return cellVertices.clone();
  }

  /** Returns the face of a cell that lies opposite to a corner. */
  public int face(int cell, int corner) {
    return faces.ofCorner[CORNERS * cell + corner];
  }

  /** Returns the cell across the face opposite to a corner, or {@link #OUTSIDE}. */
  public int neighbour(int cell, int corner) {
    int face = face(cell, corner);
    return faceCell(face, faceCell(face, 0) == cell ? 1 : 0);
  }

  /** Returns the cell on side 0 or 1 of a face. Side 1 of a boundary face is {@link #OUTSIDE}. */
  public int faceCell(int face, int side) {
    return faces.cells[2 * face + side];
  }

  /** Tells whether a face has a cell on one side only. */
  public boolean isBoundary(int face) {
    return faceCell(face, 1) == OUTSIDE;
  }

  /** Returns one of the {@link #dimension()} vertices of a face. */
  public int faceVertex(int face, int index) {
    return faces.vertices[DIMENSION * face + index];
  }

  /**
   * Returns the face with these vertices, given in any order.
   *
   * @throws InputException unless they are {@link #dimension()} vertices of this mesh
   */
  public OptionalInt findFace(int... vertices) {
    if (vertices.length != DIMENSION || !hasVertex(vertices[0]) || !hasVertex(vertices[1])) {
      throw new InputException(
          "face",
          "expected %s vertices from 0 to %s, found %s"
              .formatted(DIMENSION, vertexCount() - 1, Arrays.toString(vertices)));
    }
    int face = faces.between(vertices[0], vertices[1]);
    return face < 0 ? OptionalInt.empty() : OptionalInt.of(face);
  }

  /** Returns the size of a cell: its area, in the plane. */
  public double cellMeasure(int cell) {
    return Math.abs(cross(vertex(cell, 0), vertex(cell, 1), vertex(cell, 2))) / 2;
  }

  /** Returns the size of a face: its length, in the plane. */
  public double faceMeasure(int face) {
    int a = faceVertex(face, 0);
    int b = faceVertex(face, 1);
    double dx = coordinate(b, 0) - coordinate(a, 0);
    double dy = coordinate(b, 1) - coordinate(a, 1);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns the length of a cell's longest edge. */
  public double diameter(int cell) {
    return Math.max(
        faceMeasure(face(cell, 0)),
        Math.max(faceMeasure(face(cell, 1)), faceMeasure(face(cell, 2))));
  }

  /** Returns the coordinates of a vertex. */
  public double[] point(int vertex) {
    return new double[] {coordinate(vertex, 0), coordinate(vertex, 1)};
  }

  /** Returns the centroid of a cell. */
  public double[] centroid(int cell) {
    double[] centroid = new double[DIMENSION];
    for (int axis = 0; axis < DIMENSION; axis++) {
      for (int corner = 0; corner < CORNERS; corner++) {
        centroid[axis] += coordinate(vertex(cell, corner), axis);
      }
      centroid[axis] /= CORNERS;
    }
    return centroid;
  }

  /** Returns the weights of a cell's corners that interpolate at a point. They sum to 1. */
  public double[] barycentric(int cell, double... point) {
    if (point.length != DIMENSION) {
      throw new InputException(
          "point", "expected " + DIMENSION + " coordinates, found " + Arrays.toString(point));
    }
    double whole = cross(vertex(cell, 0), vertex(cell, 1), vertex(cell, 2));
    double[] weights = new double[CORNERS];
    for (int corner = 0; corner < CORNERS; corner++) {
      int a = vertex(cell, (corner + 1) % CORNERS);
      int b = vertex(cell, (corner + 2) % CORNERS);
      weights[corner] = cross(a, b, point[0], point[1]) / whole;
    }
    return weights;
  }

  /**
   * Returns the cells that hold or touch a point: one inside a cell, several on a face or a vertex,
   * none outside the mesh. It visits every cell.
   */
  public int[] cellsAt(double... point) {
    return IntStream.range(0, cellCount())
        .filter(
            cell -> {
              double[] weights = barycentric(cell, point);
              return Math.min(weights[0], Math.min(weights[1], weights[2])) >= -ON_FACE;
            })
        .toArray();
  }

  /** Returns the names of the groups of cells, in the order given. */
  public List<String> cellGroupNames() {
    return List.copyOf(cellGroups.keySet());
  }

  /** Returns the names of the groups of faces, in the order given. */
  public List<String> faceGroupNames() {
    return List.copyOf(faceGroups.keySet());
  }

  /**
   * Returns the cells of a group, ascending.
   *
   * @throws InputException if there is no such group; it lists those that there are
   */
  public int[] cellGroup(String name) {
    return group(cellGroups, name, "cells");
  }

  /**
   * Returns the faces of a group, ascending.
   *
   * @throws InputException if there is no such group; it lists those that there are
   */
  public int[] faceGroup(String name) {
    return group(faceGroups, name, "edges");
  }

  private boolean hasVertex(int vertex) {
    return vertex >= 0 && vertex < vertexCount();
  }

  private static int[] group(Map<String, int[]> groups, String name, String members) {
    int[] group = groups.get(name);
    if (group == null) {
      String known =
          groups.isEmpty() ? "none" : "\"" + String.join("\", \"", groups.keySet()) + "\"";
      throw new InputException(
          "group", "the mesh has no group of " + members + " \"" + name + "\"; it has " + known);
    }
    return group.clone();
  }

  private static Map<String, int[]> copyOf(Map<String, int[]> groups, int count) {
    Map<String, int[]> copy = new LinkedHashMap<>();
    groups.forEach(
        (name, members) -> {
          BitSet set = new BitSet();
          for (int member : members) {
            if (member < 0 || member >= count) {
              throw new InputException(
                  "group", "\"" + name + "\" holds " + member + "; expected 0 to " + (count - 1));
            }
            set.set(member);
          }
          copy.put(name, set.stream().toArray());
        });
    return copy;
  }

  private static void requireShape(double[] points, int[] corners, int cell) {
    int a = DIMENSION * corners[CORNERS * cell];
    int b = DIMENSION * corners[CORNERS * cell + 1];
    int c = DIMENSION * corners[CORNERS * cell + 2];
    double ux = points[b] - points[a];
    double uy = points[b + 1] - points[a + 1];
    double vx = points[c] - points[a];
    double vy = points[c + 1] - points[a + 1];
    double squaredDiameter =
        Math.max(
            Math.max(ux * ux + uy * uy, vx * vx + vy * vy),
            (ux - vx) * (ux - vx) + (uy - vy) * (uy - vy));
    if (!Double.isFinite(squaredDiameter)) {
      throw new MeshException(cell, "has a coordinate that is not a finite number");
    }
    if (!(Math.abs(ux * vy - uy * vx) > FLAT_HEIGHT_TO_LENGTH * squaredDiameter)) {
      throw new MeshException(cell, "is flat: its corners lie on one line");
    }
  }

  private void requireNoFold() {
    byte[] sideTaken = new byte[faceCount()];
    for (int cell = 0; cell < cellCount(); cell++) {
      for (int corner = 0; corner < CORNERS; corner++) {
        int face = face(cell, corner);
        boolean left = cross(faceVertex(face, 0), faceVertex(face, 1), vertex(cell, corner)) > 0;
        byte side = (byte) (left ? 1 : -1);
        if (sideTaken[face] == side) {
          throw new MeshException(cell, "overlaps the cell with which it shares an edge");
        }
        sideTaken[face] = side;
      }
    }
  }

  private double cross(int a, int b, int c) {
    return cross(a, b, coordinate(c, 0), coordinate(c, 1));
  }

  // Differences come first, so that map coordinates in the millions lose nothing more.
  private double cross(int a, int b, double x, double y) {
    double ax = coordinate(a, 0);
    double ay = coordinate(a, 1);
    return (coordinate(b, 0) - ax) * (y - ay) - (coordinate(b, 1) - ay) * (x - ax);
  }
}
