package org.porebound.acceptance.verification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.porebound.api.mesh.Mesh;

/**
 * Measures ripples in a flood from one injector. Water gets to a place only through wetter rock, so
 * the true saturation has no peak but the injector. The ripple at a vertex is how far it stands
 * above the driest vertex on the wettest path to it from there.
 */
final class Ripples {
  private record Arrival(int vertex, double driest) {}

  private Ripples() {}

  /** Returns the ripple at each vertex, whose saturation is the mean of the corners at it. */
  static double[] heights(Mesh mesh, double[] cornerValues, int[] injectorCells) {
    List<List<Integer>> cornersAt = new ArrayList<>();
    IntStream.range(0, mesh.vertexCount()).forEach(vertex -> cornersAt.add(new ArrayList<>()));
    int[] vertices = mesh.cellVertices();
    IntStream.range(0, vertices.length)
        .forEach(corner -> cornersAt.get(vertices[corner]).add(corner));
    double[] values =
        cornersAt.stream()
            .mapToDouble(
                at -> at.stream().mapToDouble(i -> cornerValues[i]).average().orElseThrow())
            .toArray();

    PriorityQueue<Arrival> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Arrival::driest).reversed());
    IntStream.of(injectorCells)
        .flatMap(cell -> verticesOf(mesh, cell))
        .forEach(vertex -> queue.add(new Arrival(vertex, values[vertex])));
    boolean[] reached = new boolean[values.length];
    double[] heights = new double[values.length];
    while (!queue.isEmpty()) {
      Arrival next = queue.remove();
      if (!reached[next.vertex()]) {
        reached[next.vertex()] = true;
        heights[next.vertex()] = values[next.vertex()] - next.driest();
        for (int corner : cornersAt.get(next.vertex())) {
          verticesOf(mesh, corner / mesh.cornersPerCell())
              .forEach(to -> queue.add(new Arrival(to, Math.min(next.driest(), values[to]))));
        }
      }
    }
    return heights;
  }

  private static IntStream verticesOf(Mesh mesh, int cell) {
    return IntStream.range(0, mesh.cornersPerCell()).map(corner -> mesh.vertex(cell, corner));
  }
}
