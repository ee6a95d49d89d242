package org.porebound.limiter.vertexsmooth;

import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.limiter.common.Chunks;
import org.porebound.limiter.common.LocalRange;
import org.porebound.limiter.common.VertexRange;
import org.porebound.limiter.common.VertexStars;

/**
 * Kuzmin's range, widened in the two places where a smooth field leaves it: by a {@link RimMargin}
 * or a {@link PeakMargin}. Both come from the cell means alone, so a cell's own slope cannot vouch
 * for itself.
 */
final class SmoothRange implements LocalRange {
  private final Mesh mesh;
  private final RunContext context;
  private final VertexRange kuzmin;
  private final VertexSlopes slopes;
  private final RimMargin rim;
  private final PeakMargin peak;
  private int[] zones = {};

  SmoothRange(Mesh mesh, RunContext context) {
    this.mesh = mesh;
    this.context = context;
    VertexStars stars = new VertexStars(mesh);
    VertexRings rings = new VertexRings(mesh, stars);
    kuzmin = new VertexRange(mesh, stars, context);
    slopes = new VertexSlopes(mesh, stars, kuzmin::isBetweenZones);
    rim = new RimMargin(mesh, rings, slopes);
    peak = new PeakMargin(mesh, rings, slopes);
  }

  @Override
  public void update(double[] means, int[] zones) {
    this.zones = zones;
    kuzmin.update(means, zones);
    Chunks.run(context, mesh.vertexCount(), (from, to) -> slopes.update(means, zones, from, to));
    Chunks.run(context, mesh.vertexCount(), peak::findCurvatures);
    Chunks.run(context, mesh.vertexCount(), peak::compareCurvatures);
  }

  @Override
  public double least(int cell, int corner) {
    return kuzmin.least(cell, corner) - margin(cell, corner, -1);
  }

  @Override
  public double greatest(int cell, int corner) {
    return kuzmin.greatest(cell, corner) + margin(cell, corner, 1);
  }

  private double margin(int cell, int corner, int sign) {
    int vertex = mesh.vertex(cell, corner);
    return slopes.exists(vertex)
        ? Math.max(sign * peak.at(vertex), 0)
        : rim.at(vertex, cell, zones[cell]);
  }
}
