package org.porebound.verify;

import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Field;

/** The L² distance between a piecewise linear field on triangles and a function. */
final class L2Error {
  // Four Gauss points on [0, 1]. Their product rule, collapsed on a triangle, is exact to degree 6.
  private static final double[] POINTS = {
    0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
  };
  private static final double[] WEIGHTS = {
    0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
  };

  private L2Error() {}

  static double between(Mesh mesh, double[] cornerValues, Field exact, double time) {
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int i = 0; i < POINTS.length; i++) {
        for (int j = 0; j < POINTS.length; j++) {
          double rest = 1 - POINTS[i];
          double[] shares = {POINTS[i], rest * POINTS[j], rest * (1 - POINTS[j])};
          double[] point = new double[2];
          double value = 0;
          for (int corner = 0; corner < shares.length; corner++) {
            value += shares[corner] * cornerValues[shares.length * cell + corner];
            point[0] += shares[corner] * mesh.coordinate(mesh.vertex(cell, corner), 0);
            point[1] += shares[corner] * mesh.coordinate(mesh.vertex(cell, corner), 1);
          }
          double error = value - exact.valueAt(point, time);
          sum += 2 * mesh.cellMeasure(cell) * rest * WEIGHTS[i] * WEIGHTS[j] * error * error;
        }
      }
    }
    return Math.sqrt(sum);
  }
}
