package org.porebound.dg;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.mesh.Mesh;

/** One cell's shape functions, for use at set-up. */
final class Triangle {
  private final Vector2D[] corners = new Vector2D[3];
  private final double twiceSignedArea;

  Triangle(Mesh mesh, int cell) {
    for (int corner = 0; corner < 3; corner++) {
      int vertex = mesh.vertex(cell, corner);
      corners[corner] = Vector2D.of(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1));
    }
    twiceSignedArea = corners[0].vectorTo(corners[1]).signedArea(corners[0].vectorTo(corners[2]));
  }

  /** Returns the corner after this one. The face opposite to c runs from next(c) to the third. */
  static int next(int corner) {
    return corner == 2 ? 0 : corner + 1;
  }

  Vector2D corner(int corner) {
    return corners[corner];
  }

  /** Returns the gradient of a corner's shape function. */
  Vector2D gradient(int corner) {
    Vector2D edge = corners[next(corner)].vectorTo(corners[next(next(corner))]);
    return Vector2D.of(-edge.getY() / twiceSignedArea, edge.getX() / twiceSignedArea);
  }

  /** Returns the outward unit normal of the face opposite to a corner. */
  Vector2D normal(int corner) {
    return gradient(corner).normalize().negate();
  }

  /** Writes the point that has these weights on two corners, and the rest on the third. */
  void locate(int a, double onA, double onNext, double[] point) {
    Vector2D first = corners[a];
    Vector2D second = corners[next(a)];
    Vector2D third = corners[next(next(a))];
    point[0] = between(first.getX(), second.getX(), third.getX(), onA, onNext);
    point[1] = between(first.getY(), second.getY(), third.getY(), onA, onNext);
  }

  private static double between(double a, double b, double c, double onA, double onB) {
    return c + onA * (a - c) + onB * (b - c);
  }
}
