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

  /** Returns the corner after this one. */
  static int next(int corner) {
    return corner == 2 ? 0 : corner + 1;
  }

  boolean isAnticlockwise() {
    return twiceSignedArea > 0;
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

  /** Writes the point that has one weight on each of two corners, and the rest on the given one. */
  void locate(int towards, double onOthers, double[] point) {
    Vector2D near = corners[towards];
    Vector2D a = corners[next(towards)];
    Vector2D b = corners[next(next(towards))];
    point[0] = near.getX() + onOthers * ((a.getX() - near.getX()) + (b.getX() - near.getX()));
    point[1] = near.getY() + onOthers * ((a.getY() - near.getY()) + (b.getY() - near.getY()));
  }
}
