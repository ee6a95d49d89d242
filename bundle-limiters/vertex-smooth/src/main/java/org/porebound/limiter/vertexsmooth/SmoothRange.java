package org.porebound.limiter.vertexsmooth;

import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.limiter.common.LocalRange;
import org.porebound.limiter.common.NeighbourRange;
import org.porebound.limiter.common.VertexRange;
import org.porebound.limiter.common.VertexStars;

/**
 * A wide range where the field is smooth, and a narrow one that damps ripples where it is not. The
 * wide one is Kuzmin's, with a {@link RimMargin} or a {@link PeakMargin} in the two places where a
 * smooth field leaves that. The narrow one is the part of it within Barth and Jespersen's range.
 * {@link Smoothness} and the margins come from the cell means alone, so a cell's own slope cannot
 * vouch for itself.
 */
final class SmoothRange implements LocalRange {
  private final Mesh mesh;
  private final Chunks vertices;
  private final VertexRange kuzmin;
  private final NeighbourRange neighbours;
  private final VertexSlopes slopes;
  private final Smoothness smoothness;
  private final RimMargin rim;
  private final PeakMargin peak;
  private int[] zones = {};

  SmoothRange(Mesh mesh, RunContext context) {
    this.mesh = mesh;
    vertices = context.chunks(mesh.vertexCount());
    VertexStars stars = new VertexStars(mesh);
    VertexRings rings = new VertexRings(mesh, stars);
    kuzmin = new VertexRange(mesh, stars, context);
    neighbours = new NeighbourRange(mesh);
    slopes = new VertexSlopes(mesh, stars, kuzmin::isBetweenZones);
    smoothness = new Smoothness(mesh, rings, slopes);
    rim = new RimMargin(mesh, rings, slopes);
    peak = new PeakMargin(mesh, rings, slopes);
  }

  @Override
  public void update(double[] means, int[] zones) {
    this.zones = zones;
    kuzmin.update(means, zones);
    neighbours.update(means, zones);
    vertices.forEach((from, to) -> slopes.update(means, zones, from, to));
    vertices.forEach(smoothness::findMisfits);
    vertices.forEach(peak::findCurvatures);
    vertices.forEach(peak::compareCurvatures);
  }

  @Override
  public double least(int cell, int corner) {
    double wide = kuzmin.least(cell, corner) - margin(cell, corner, -1);
    return blend(cell, corner, Math.max(neighbours.least(cell, corner), wide), wide);
  }

  @Override
  public double greatest(int cell, int corner) {
    double wide = kuzmin.greatest(cell, corner) + margin(cell, corner, 1);
    return blend(cell, corner, Math.min(neighbours.greatest(cell, corner), wide), wide);
  }

  private double blend(int cell, int corner, double narrow, double wide) {
    return narrow == wide
        ? narrow
        : narrow + smoothness.at(mesh.vertex(cell, corner), zones[cell]) * (wide - narrow);
  }

  private double margin(int cell, int corner, int sign) {
    int vertex = mesh.vertex(cell, corner);
    return slopes.exists(vertex)
        ? Math.max(sign * peak.at(vertex), 0)
        : rim.at(vertex, cell, zones[cell]);
  }
}
