package org.porebound.limiter.vertexsmooth;

import java.util.Arrays;
import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.limiter.shared.Chunks;
import org.porebound.limiter.shared.LocalRange;
import org.porebound.limiter.shared.VertexRange;
import org.porebound.limiter.shared.VertexStars;

/**
 * Kuzmin's range, widened in the two places where a smooth field leaves it. Both tests look at cell
 * means alone, and need every vertex nearby to agree, which they do not at a front or a ripple.
 *
 * <ul>
 *   <li>On the rim of the mesh or of a zone, the means lie on one side. The range reaches out to
 *       what the planes of all inner vertices within two edges predict.
 *   <li>At a smooth peak or trough, the vertex lies beyond all the means. The range grows by the
 *       least bend among the vertex and its neighbours, if all bend the same way.
 * </ul>
 */
final class SmoothRange implements LocalRange {
  private static final int NO_PLANE = -1;
  private static final double REACH = 2;
  private static final double BEND = 1;

  private final Mesh mesh;
  private final RunContext context;
  private final VertexStars stars;
  private final VertexRings rings;
  private final VertexRange kuzmin;
  private final VertexPlanes planes;
  private final boolean[] inner;

  /** The zone of each vertex that has a plane. */
  private final int[] planeZones;

  /** The mean of −dᵀ H d over a vertex's edges d, with H the Hessian: positive at a peak. */
  private final double[] bends;

  private final double[] agreedBends;
  private int[] zones = {};

  SmoothRange(Mesh mesh, RunContext context) {
    this.mesh = mesh;
    this.context = context;
    stars = new VertexStars(mesh);
    rings = new VertexRings(mesh, stars);
    kuzmin = new VertexRange(mesh, stars, context);
    planes = new VertexPlanes(mesh, stars);
    inner = innerVertices(mesh);
    planeZones = new int[mesh.vertexCount()];
    bends = new double[mesh.vertexCount()];
    agreedBends = new double[mesh.vertexCount()];
  }

  @Override
  public void update(double[] means, int[] zones) {
    this.zones = zones;
    kuzmin.update(means, zones);
    Chunks.run(context, inner.length, (from, to) -> fitPlanes(means, from, to));
    Chunks.run(context, inner.length, this::findBends);
    Chunks.run(context, inner.length, this::compareBends);
  }

  @Override
  public double least(int cell, int corner) {
    return widened(kuzmin.least(cell, corner), cell, corner, -1);
  }

  @Override
  public double greatest(int cell, int corner) {
    return widened(kuzmin.greatest(cell, corner), cell, corner, 1);
  }

  private double widened(double limit, int cell, int corner, int sign) {
    int vertex = mesh.vertex(cell, corner);
    double widening =
        planeZones[vertex] == NO_PLANE
            ? REACH * agreedExcess(vertex, zones[cell], limit, sign)
            : BEND * sign * agreedBends[vertex];
    return limit + sign * Math.max(widening, 0);
  }

  /** Returns the least by which a plane within two edges passes a limit; 0 if there is none. */
  private double agreedExcess(int vertex, int zone, double limit, int sign) {
    double excess = Double.POSITIVE_INFINITY;
    for (int i = rings.start(vertex); i < rings.end(vertex) && excess > 0; i++) {
      int neighbour = rings.vertex(i);
      // In a mesh of triangles, the neighbours' neighbours include the neighbours.
      for (int j = rings.start(neighbour); j < rings.end(neighbour); j++) {
        int owner = rings.vertex(j);
        if (planeZones[owner] == zone) {
          excess = Math.min(excess, sign * (planes.valueAt(owner, vertex) - limit));
        }
      }
    }
    return excess == Double.POSITIVE_INFINITY ? 0 : excess;
  }

  private void fitPlanes(double[] means, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      if (inner[vertex] && !kuzmin.isBetweenZones(vertex)) {
        planes.fit(vertex, means);
        planeZones[vertex] = zones[stars.cell(stars.start(vertex))];
      } else {
        planeZones[vertex] = NO_PLANE;
      }
    }
  }

  private void findBends(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      double sum = 0;
      int count = 0;
      for (int i = rings.start(vertex); i < rings.end(vertex); i++) {
        int other = rings.vertex(i);
        if (planeZones[other] != NO_PLANE) {
          sum += planes.rise(vertex, vertex, other) - planes.rise(other, vertex, other);
          count++;
        }
      }
      bends[vertex] = count == 0 ? 0 : sum / count;
    }
  }

  private void compareBends(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      double least = bends[vertex];
      double greatest = least;
      for (int i = rings.start(vertex); i < rings.end(vertex); i++) {
        int other = rings.vertex(i);
        if (planeZones[other] != NO_PLANE) {
          least = Math.min(least, bends[other]);
          greatest = Math.max(greatest, bends[other]);
        }
      }
      agreedBends[vertex] = Math.max(least, 0) + Math.min(greatest, 0);
    }
  }

  private static boolean[] innerVertices(Mesh mesh) {
    boolean[] inner = new boolean[mesh.vertexCount()];
    Arrays.stream(mesh.cellVertices()).forEach(vertex -> inner[vertex] = true);
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int end = 0; mesh.isBoundary(face) && end < mesh.dimension(); end++) {
        inner[mesh.faceVertex(face, end)] = false;
      }
    }
    return inner;
  }
}
