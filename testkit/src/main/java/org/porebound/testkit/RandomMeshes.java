package org.porebound.testkit;

import java.util.Random;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;

/** Irregular meshes for tests. */
public final class RandomMeshes {
  private static final double JITTER = 0.3;

  private RandomMeshes() {}

  /**
   * Returns a rectangle of unit squares, cut in a random pattern, with its inner vertices moved at
   * random. It has no groups.
   */
  public static Mesh jittered(int columns, int rows, Random random) {
    RectangleMesh.Pattern[] patterns = RectangleMesh.Pattern.values();
    Mesh regular =
        RectangleMesh.ofSize(columns, rows)
            .cells(columns, rows)
            .pattern(patterns[random.nextInt(patterns.length)])
            .build();
    double[] coordinates = regular.coordinates();
    for (int i = 0; i < coordinates.length; i++) {
      if (coordinates[i] > 0 && coordinates[i] < (i % 2 == 0 ? columns : rows)) {
        coordinates[i] += JITTER * (random.nextDouble() - 0.5);
      }
    }
    return Mesh.ofTriangles(coordinates, regular.cellVertices());
  }
}
