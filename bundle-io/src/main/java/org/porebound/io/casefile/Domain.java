package org.porebound.io.casefile;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.numbers.core.Precision;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.MeshFile;
import org.porebound.io.text.Words;

/** The mesh of a case in metres, with the arrays of its file. */
record Domain(MeshFile file, Bounds2D bounds) {
  private static final double RELATIVE_ROUNDING = 1e-9;

  static Domain of(MeshFile file) {
    Mesh mesh = file.mesh();
    Bounds2D.Builder bounds = Bounds2D.builder();
    for (int vertex : mesh.cellVertices()) {
      bounds.add(Vector2D.of(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1)));
    }
    return new Domain(file, bounds.build());
  }

  static double[] point(Value value) {
    return coordinates(value.array(2, "[x, y]"));
  }

  static Bounds2D box(Value value) {
    double[] c = coordinates(value.array(4, "[x0, y0, x1, y1]"));
    if (c[0] > c[2] || c[1] > c[3]) {
      throw value.fault(
          "expected the lower left corner and then the upper right one, [x0, y0, x1, y1]; found "
              + Words.point(c[0], c[1])
              + " and "
              + Words.point(c[2], c[3]));
    }
    return Bounds2D.from(Vector2D.of(c[0], c[1]), Vector2D.of(c[2], c[3]));
  }

  private static double[] coordinates(List<Value> values) {
    return values.stream().mapToDouble(Measure.COORDINATE::read).toArray();
  }

  Mesh mesh() {
    return file.mesh();
  }

  Cells allCells() {
    return new Cells(this, IntStream.range(0, mesh().cellCount()).toArray());
  }

  double[] midpoint(int face) {
    Vector2D start = Vector2D.of(mesh().point(mesh().faceVertex(face, 0)));
    return start.lerp(Vector2D.of(mesh().point(mesh().faceVertex(face, 1))), 0.5).toArray();
  }

  /** Returns the comparison by which a point on the edge of a box is inside it. */
  Precision.DoubleEquivalence precision() {
    return Precision.doubleEquivalenceOfEpsilon(RELATIVE_ROUNDING * bounds.getDiagonal().norm());
  }

  /** Requires a point to lie in the mesh, and returns the cells that it touches. */
  int[] cellsAt(double[] point, Value place) {
    int[] cells = mesh().cellsAt(point);
    if (cells.length == 0) {
      throw place.fault(Words.point(point) + " m lies outside the mesh, which spans " + extent());
    }
    return cells;
  }

  /** Returns the corners of the bounding box. */
  List<Vector2D> corners() {
    Vector2D low = bounds.getMin();
    Vector2D high = bounds.getMax();
    return List.of(
        low, high, Vector2D.of(low.getX(), high.getY()), Vector2D.of(high.getX(), low.getY()));
  }

  String extent() {
    return Words.point(bounds.getMin().toArray())
        + " to "
        + Words.point(bounds.getMax().toArray())
        + " m";
  }
}
