package org.porebound.dg;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Problem;

/**
 * How one cell meets a face, for use at set-up: its corners at the face's ends A and B, and
 * opposite to it, as indices into a field.
 */
record FaceEnds(Problem problem, int face, Triangle triangle, int a, int b, int opposite) {
  /** The length of what {@link #writeConstants} writes. */
  static final int CONSTANTS = 3;

  static FaceEnds of(Problem problem, int face, int side) {
    Mesh mesh = problem.mesh();
    int cell = mesh.faceCell(face, side);
    int a = cornerAt(mesh, cell, mesh.faceVertex(face, 0));
    int b = cornerAt(mesh, cell, mesh.faceVertex(face, 1));
    return new FaceEnds(
        problem, face, new Triangle(mesh, cell), 3 * cell + a, 3 * cell + b, 3 * cell + 3 - a - b);
  }

  int cell() {
    return a / 3;
  }

  /** Returns the area that each of the two Gauss points stands for. */
  double pointArea() {
    return problem.mesh().faceMeasure(face) * problem.thickness() / 2;
  }

  Vector2D outwardNormal() {
    return triangle.normal(opposite % 3);
  }

  /** Returns n·K n. */
  double permeabilityAlong(Vector2D normal) {
    return Tensor.permeability(problem.rock(), cell()).between(normal, normal);
  }

  /** Writes n·K∇N_A, n·K∇N_B and n·K g, times the area of a point and a share. */
  void writeConstants(Vector2D normal, double share, double[] constants, int at) {
    Vector2D conormal =
        Tensor.permeability(problem.rock(), cell()).times(normal).multiply(share * pointArea());
    constants[at] = dot(conormal, triangle.gradient(a % 3));
    constants[at + 1] = dot(conormal, triangle.gradient(b % 3));
    constants[at + 2] = dot(conormal, Vector2D.of(problem.gravity()));
  }

  // Vector2D.dot works in extended precision, which takes far longer and gains nothing here.
  private static double dot(Vector2D u, Vector2D v) {
    return u.getX() * v.getX() + u.getY() * v.getY();
  }

  static int cornerAt(Mesh mesh, int cell, int vertex) {
    return mesh.vertex(cell, 0) == vertex ? 0 : mesh.vertex(cell, 1) == vertex ? 1 : 2;
  }
}
