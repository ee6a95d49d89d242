package org.porebound.limiter.vertexsmooth;

import org.porebound.api.mesh.Mesh;
import org.porebound.limiter.shared.VertexStars;

/** The least-squares plane through the cell means around each inner vertex of a plane mesh. */
final class VertexPlanes {
  private final Mesh mesh;
  private final VertexStars stars;
  private final double[] centroids;

  /** For each vertex: its value, and its slopes along x and y. */
  private final double[] planes;

  VertexPlanes(Mesh mesh, VertexStars stars) {
    this.mesh = mesh;
    this.stars = stars;
    centroids = new double[2 * mesh.cellCount()];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      System.arraycopy(mesh.centroid(cell), 0, centroids, 2 * cell, 2);
    }
    planes = new double[3 * mesh.vertexCount()];
  }

  /** Fits the plane of an inner vertex, whose cells surround it and so never lie on one line. */
  void fit(int vertex, double[] means) {
    int start = stars.start(vertex);
    int end = stars.end(vertex);
    // Sums of differences from the vertex and from one mean, so that nothing large cancels.
    double base = means[stars.cell(start)];
    double sx = 0;
    double sy = 0;
    double su = 0;
    double sxx = 0;
    double sxy = 0;
    double syy = 0;
    double sxu = 0;
    double syu = 0;
    for (int i = start; i < end; i++) {
      int cell = stars.cell(i);
      double x = centroids[2 * cell] - mesh.coordinate(vertex, 0);
      double y = centroids[2 * cell + 1] - mesh.coordinate(vertex, 1);
      double u = means[cell] - base;
      sx += x;
      sy += y;
      su += u;
      sxx += x * x;
      sxy += x * y;
      syy += y * y;
      sxu += x * u;
      syu += y * u;
    }
    double share = 1.0 / (end - start);
    sxx -= share * sx * sx;
    sxy -= share * sx * sy;
    syy -= share * sy * sy;
    sxu -= share * sx * su;
    syu -= share * sy * su;
    double determinant = sxx * syy - sxy * sxy;
    double slopeX = (syy * sxu - sxy * syu) / determinant;
    double slopeY = (sxx * syu - sxy * sxu) / determinant;
    planes[3 * vertex] = base + share * (su - slopeX * sx - slopeY * sy);
    planes[3 * vertex + 1] = slopeX;
    planes[3 * vertex + 2] = slopeY;
  }

  /** Returns the value of one vertex's plane at another vertex. */
  double valueAt(int owner, int place) {
    return planes[3 * owner] + rise(owner, owner, place);
  }

  /** Returns how much one vertex's plane rises along the way between two vertices. */
  double rise(int owner, int from, int to) {
    return planes[3 * owner + 1] * (mesh.coordinate(to, 0) - mesh.coordinate(from, 0))
        + planes[3 * owner + 2] * (mesh.coordinate(to, 1) - mesh.coordinate(from, 1));
  }
}
