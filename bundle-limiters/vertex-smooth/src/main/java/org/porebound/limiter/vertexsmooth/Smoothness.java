package org.porebound.limiter.vertexsmooth;

import org.porebound.api.mesh.Mesh;

/**
 * Tells smooth fields from fronts and ripples. The slopes of a quadratic vary linearly, so the
 * misfit at a vertex is how far its neighbours' slopes stray from the best linear variation, as a
 * share of the steepest slope there. It falls with the cell size in a smooth field, even at a peak
 * or a saddle, but not at a feature that stays a few cells wide.
 */
final class Smoothness {
  // At twice these, long ripples grow on the five-spot. At half, smooth fields need finer cells.
  private static final double SMOOTH_MISFIT = 0.1;
  private static final double ROUGH_MISFIT = 0.2;

  /** Edges lie on one line if the determinant of their moments is this share of the trace². */
  private static final double COLLINEAR = 1e-12;

  private final Mesh mesh;
  private final VertexRings rings;
  private final VertexSlopes slopes;
  private final double[] misfits;

  Smoothness(Mesh mesh, VertexRings rings, VertexSlopes slopes) {
    this.mesh = mesh;
    this.rings = rings;
    this.slopes = slopes;
    misfits = new double[mesh.vertexCount()];
  }

  void findMisfits(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      misfits[vertex] = slopes.exists(vertex) ? misfit(vertex) : 0;
    }
  }

  /**
   * Returns 1 where the field is smooth, falling to 0 where it is rough. The neighbours count too,
   * because the crest of a ripple, taken alone, looks like a quadratic. A vertex on a rim looks one
   * edge further, because its neighbours have too few slopes around them to show much misfit.
   */
  double at(int vertex, int zone) {
    double worst = worstAround(vertex, zone);
    for (int i = rings.start(vertex); !slopes.exists(vertex) && i < rings.end(vertex); i++) {
      worst = Math.max(worst, worstAround(rings.vertex(i), zone));
    }
    return Math.min(Math.max((ROUGH_MISFIT - worst) / (ROUGH_MISFIT - SMOOTH_MISFIT), 0), 1);
  }

  private double worstAround(int vertex, int zone) {
    double worst = slopes.existsIn(vertex, zone) ? misfits[vertex] : 0;
    for (int i = rings.start(vertex); i < rings.end(vertex); i++) {
      if (slopes.existsIn(rings.vertex(i), zone)) {
        worst = Math.max(worst, misfits[rings.vertex(i)]);
      }
    }
    return worst;
  }

  private double misfit(int vertex) {
    // Least squares for the changes (u, v) of the slope along the edges (x, y).
    double sxx = 0;
    double sxy = 0;
    double syy = 0;
    double sxu = 0;
    double syu = 0;
    double sxv = 0;
    double syv = 0;
    for (int i = rings.start(vertex); i < rings.end(vertex); i++) {
      int other = rings.vertex(i);
      if (slopes.exists(other)) {
        double x = edge(vertex, other, 0);
        double y = edge(vertex, other, 1);
        double u = slopeChange(vertex, other, 0);
        double v = slopeChange(vertex, other, 1);
        sxx += x * x;
        sxy += x * y;
        syy += y * y;
        sxu += x * u;
        syu += y * u;
        sxv += x * v;
        syv += y * v;
      }
    }
    double determinant = sxx * syy - sxy * sxy;
    double inverse = determinant > COLLINEAR * (sxx + syy) * (sxx + syy) ? 1 / determinant : 0;
    return misfit(
        vertex,
        (syy * sxu - sxy * syu) * inverse,
        (sxx * syu - sxy * sxu) * inverse,
        (syy * sxv - sxy * syv) * inverse,
        (sxx * syv - sxy * sxv) * inverse);
  }

  /** Returns the misfit to a slope (u, v) with these derivatives. */
  private double misfit(int vertex, double ux, double uy, double vx, double vy) {
    double worstSquared = 0;
    double steepestSquared = squaredSlope(vertex);
    for (int i = rings.start(vertex); i < rings.end(vertex); i++) {
      int other = rings.vertex(i);
      if (slopes.exists(other)) {
        double x = edge(vertex, other, 0);
        double y = edge(vertex, other, 1);
        double u = slopeChange(vertex, other, 0) - ux * x - uy * y;
        double v = slopeChange(vertex, other, 1) - vx * x - vy * y;
        worstSquared = Math.max(worstSquared, u * u + v * v);
        steepestSquared = Math.max(steepestSquared, squaredSlope(other));
      }
    }
    return steepestSquared > 0 ? Math.sqrt(worstSquared / steepestSquared) : 0;
  }

  private double edge(int from, int to, int axis) {
    return mesh.coordinate(to, axis) - mesh.coordinate(from, axis);
  }

  private double slopeChange(int from, int to, int axis) {
    return slopes.along(to, axis) - slopes.along(from, axis);
  }

  private double squaredSlope(int vertex) {
    return slopes.rise(vertex, slopes.along(vertex, 0), slopes.along(vertex, 1));
  }
}
