package org.porebound.dg;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Problem;
import org.porebound.api.solver.BlockMatrix;

/**
 * The constants of the edge fluxes, and the pattern of the Jacobian.
 *
 * <p>Each cell keeps its own view of each of its faces, a half-face, at the index of the opposite
 * corner. The face runs from that cell's next corner, A, to its third, B. A cell then writes only
 * its own rows, so cells can be assembled at once and in any order. Both views hold the same
 * numbers with opposite signs, so what leaves one cell enters the other to the last bit.
 */
final class FaceGeometry {
  /** The shape function of the nearer end of a face at one of its two Gauss points. */
  static final double NEAR = 0.5 + 0.5 / Math.sqrt(3);

  static final double FAR = 1 - NEAR;

  /** Where, among a half-face's constants, the three of each side and the penalty start. */
  static final int INSIDE = 0;

  static final int OUTSIDE = 3;
  static final int PENALTY = 6;
  static final int STRIDE = 7;

  /**
   * For each side n·K∇N_A, n·K∇N_B and n·K g, times that side's share of the average; then the
   * penalty. All are times the area that a Gauss point stands for.
   */
  final double[] constants;

  /** The neighbour's corners at A and at B, or -1 on the boundary. */
  final int[] across;

  /** The Jacobian's block that couples to the neighbour. */
  final int[] block;

  final BlockMatrix jacobian;

  private final Problem problem;
  private final Mesh mesh;
  private final EdgeFlux flux;
  private final Vector2D gravity;

  FaceGeometry(Problem problem, EdgeFlux flux, RunContext context) {
    this.problem = problem;
    this.flux = flux;
    mesh = problem.mesh();
    gravity = Vector2D.of(problem.gravity());
    constants = new double[STRIDE * mesh.cornerCount()];
    across = new int[2 * mesh.cornerCount()];
    block = new int[mesh.cornerCount()];
    jacobian = pattern(mesh);
    new Chunks(mesh.cellCount(), context)
        .forEach(
            (chunk, from, to) -> {
              for (int cell = from; cell < to; cell++) {
                measureFacesOwnedBy(cell);
              }
            });
  }

  boolean isBoundary(int half) {
    return across[2 * half] < 0;
  }

  

  /** Returns the half-face by which the cell on one side sees a face. */
  static int halfOf(Mesh mesh, int face, int side) {
    int cell = mesh.faceCell(face, side);
    int corner = mesh.face(cell, 0) == face ? 0 : mesh.face(cell, 1) == face ? 1 : 2;
    return 3 * cell + corner;
  }

  private void measureFacesOwnedBy(int cell) {
    Triangle triangle = new Triangle(mesh, cell);
    Tensor inside = Tensor.permeability(problem.rock(), cell);
    for (int corner = 0; corner < 3; corner++) {
      int face = mesh.face(cell, corner);
      if (mesh.faceCell(face, 0) != cell) {
        continue;
      }
      int half = 3 * cell + corner;
      Vector2D normal = triangle.normal(corner);
      double area = mesh.faceMeasure(face) * problem.thickness() / 2;
      if (mesh.isBoundary(face)) {
        across[2 * half] = -1;
        setSide(half, triangle, inside.times(normal).multiply(area));
        constants[STRIDE * half + PENALTY] =
            area * flux.boundaryPenalty(inside.between(normal, normal)) / mesh.diameter(cell);
      } else {
        measureInterior(half, halfOf(mesh, face, 1), triangle, normal, area);
      }
    }
  }

  private void measureInterior(int half, int twin, Triangle own, Vector2D normal, double area) {
    Vector2D inside = Tensor.permeability(problem.rock(), half / 3).times(normal);
    Vector2D outside = Tensor.permeability(problem.rock(), twin / 3).times(normal);
    double kInside = inside.dot(normal);
    double kOutside = outside.dot(normal);
    setSide(half, own, inside.multiply(area * flux.share(kInside, kOutside)));
    setSide(
        twin,
        new Triangle(mesh, twin / 3),
        outside.multiply(-area * flux.share(kOutside, kInside)));
    double size = (mesh.diameter(half / 3) + mesh.diameter(twin / 3)) / 2;
    double penalty = area * flux.interiorPenalty(kInside, kOutside) / size;
    link(half, twin, penalty);
    link(twin, half, penalty);
  }

  private void setSide(int half, Triangle triangle, Vector2D conormal) {
    int a = Triangle.next(half % 3);
    constants[STRIDE * half + INSIDE] = conormal.dot(triangle.gradient(a));
    constants[STRIDE * half + INSIDE + 1] = conormal.dot(triangle.gradient(Triangle.next(a)));
    constants[STRIDE * half + INSIDE + 2] = conormal.dot(gravity);
  }

  private void link(int half, int twin, double penalty) {
    int neighbour = twin / 3;
    int theirA = Triangle.next(twin % 3);
    int theirB = Triangle.next(theirA);
    boolean aligned =
        mesh.vertex(half / 3, Triangle.next(half % 3)) == mesh.vertex(neighbour, theirA);
    across[2 * half] = 3 * neighbour + (aligned ? theirA : theirB);
    across[2 * half + 1] = 3 * neighbour + (aligned ? theirB : theirA);
    int theirs = STRIDE * twin + INSIDE;
    constants[STRIDE * half + OUTSIDE] = -constants[theirs + (aligned ? 0 : 1)];
    constants[STRIDE * half + OUTSIDE + 1] = -constants[theirs + (aligned ? 1 : 0)];
    constants[STRIDE * half + OUTSIDE + 2] = -constants[theirs + 2];
    constants[STRIDE * half + PENALTY] = penalty;
    block[half] = jacobian.find(half / 3, neighbour);
  }

  private static BlockMatrix pattern(Mesh mesh) {
    int[] starts = new int[mesh.cellCount() + 1];
    int[] columns = new int[4 * mesh.cellCount()];
    int count = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      columns[count++] = cell;
      for (int corner = 0; corner < 3; corner++) {
        int neighbour = mesh.neighbour(cell, corner);
        if (neighbour != Mesh.OUTSIDE) {
          columns[count++] = neighbour;
        }
      }
      Arrays.sort(columns, starts[cell], count);
      starts[cell + 1] = count;
    }
    return new BlockMatrix(CellRows.BLOCK, starts, Arrays.copyOf(columns, count));
  }
}
