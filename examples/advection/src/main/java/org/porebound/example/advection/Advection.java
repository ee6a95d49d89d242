package org.porebound.example.advection;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.porebound.api.RunContext;
import org.porebound.api.Settings;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.limiter.LimiterState;
import org.porebound.api.mesh.Mesh;

/**
 * Solves ∂u/∂t + ∇·(v u) = 0 for u in [0, 1], by upwind linear DG on anticlockwise triangles. The
 * velocity is linear and free of divergence, and what flows in from outside has u = 0.
 */
final class Advection {
  private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  private final Mesh mesh;
  private final double[][] velocities;
  private final double[] values;
  private final LimiterState state;
  private final List<Limiter.Session> limiters;

  /** Works in place on the values, which are those at the corners of each cell. */
  Advection(Mesh mesh, UnaryOperator<double[]> velocity, double[] values, List<Limiter> chain) {
    this.mesh = mesh;
    this.values = values;
    velocities = new double[mesh.vertexCount()][];
    Arrays.setAll(velocities, vertex -> velocity.apply(mesh.point(vertex)));

    // The state shares our array of values, and serves for every step.
    state = LimiterState.builder(mesh, values).bounds(0, 1).build();
    RunContext context = RunContext.serial(System.err::println);
    limiters = chain.stream().map(each -> each.open(mesh, Settings.none(), context)).toList();
  }

  /** Heun's method: an average of limited Euler steps, which is within bounds as they are. */
  void step(double size) {
    double[] start = values.clone();
    eulerStep(size);
    eulerStep(size);
    Arrays.setAll(values, i -> (start[i] + values[i]) / 2);
  }

  private void eulerStep(double size) {
    // A flux limiter needs each cell's mass before the step, and the mass that crosses each face.
    Arrays.setAll(state.massBeforeFluxes(), state::mass);
    double[] gains = new double[values.length];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int corner = 0; corner < 3; corner++) {
        double leaving = addFace(cell, corner, gains);
        int face = mesh.face(cell, corner);
        if (mesh.faceCell(face, 0) == cell) {
          state.faceFluxes()[face] = size * leaving;
        }
      }
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double total = gains[3 * cell] + gains[3 * cell + 1] + gains[3 * cell + 2];
      for (int i = 3 * cell; i < 3 * cell + 3; i++) {
        values[i] += size * (12 * gains[i] - 3 * total) / mesh.cellMeasure(cell);
      }
    }
    limiters.forEach(limiter -> limiter.apply(state));
  }

  /** Adds the terms of the face opposite to a corner, and returns the rate of flow out by it. */
  private double addFace(int cell, int corner, double[] gains) {
    int first = (corner + 1) % 3;
    int second = (corner + 2) % 3;
    int a = mesh.vertex(cell, first);
    int b = mesh.vertex(cell, second);
    double[] normal = {
      mesh.coordinate(b, 1) - mesh.coordinate(a, 1), mesh.coordinate(a, 0) - mesh.coordinate(b, 0)
    };
    // ∫ u v·∇φ over the cell, where the corner's basis function has ∇φ = −normal / (2 area).
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double product = values[3 * cell + i] * across(normal, mesh.vertex(cell, j));
        gains[3 * cell + corner] -= (i == j ? 2 : 1) * product / 24;
      }
    }
    double leaving = 0;
    for (double along : GAUSS) {
      double speed = (1 - along) * across(normal, a) + along * across(normal, b);
      int upwind = speed > 0 ? cell : mesh.neighbour(cell, corner);
      double flux = speed * ((1 - along) * valueAt(upwind, a) + along * valueAt(upwind, b)) / 2;
      gains[3 * cell + first] -= (1 - along) * flux;
      gains[3 * cell + second] -= along * flux;
      leaving += flux;
    }
    return leaving;
  }

  private double across(double[] normal, int vertex) {
    return normal[0] * velocities[vertex][0] + normal[1] * velocities[vertex][1];
  }

  private double valueAt(int cell, int vertex) {
    for (int corner = 0; cell != Mesh.OUTSIDE && corner < 3; corner++) {
      if (mesh.vertex(cell, corner) == vertex) {
        return values[3 * cell + corner];
      }
    }
    return 0;
  }
}
