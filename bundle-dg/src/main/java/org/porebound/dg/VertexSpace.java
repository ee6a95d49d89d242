package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.solver.CoarseSpace;

/** The continuous functions within the discontinuous space. */
final class VertexSpace implements CoarseSpace {
  final int count;

  /** The corners at vertex v are {@code corners[starts[v]]} up to {@code starts[v + 1]}. */
  final int[] starts;

  final int[] corners;

  /** By equation: the density at the mean initial pressure. */
  private final double[] typicalDensity = {1, 1};

  /** The mean pore volume of the corners at each vertex. */
  private final double[] poreVolume;

  private final double wholePoreVolume;
  private final int[] vertexOfCorner;
  private final double[] coordinates;
  private final boolean allFieldsContinuous;

  private final double[] weights;

  VertexSpace(Mesh mesh, CellGeometry cells, boolean allFieldsContinuous) {
    this.allFieldsContinuous = allFieldsContinuous;
    count = mesh.vertexCount();
    vertexOfCorner = mesh.cellVertices();
    coordinates = mesh.coordinates();
    starts = new int[count + 1];
    corners = new int[vertexOfCorner.length];
    poreVolume = new double[count];

    weights = new double[2 * count];
    Arrays.fill(weights, 1);
    wholePoreVolume = 3 * Arrays.stream(cells.pointPoreVolume).sum();
    for (int vertex : vertexOfCorner) {
      starts[vertex + 1]++;
    }
    for (int vertex = 0; vertex < count; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] filled = Arrays.copyOf(starts, count);
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = vertexOfCorner[corner];
      corners[filled[vertex]++] = corner;
      poreVolume[vertex] += cells.pointPoreVolume[corner / 3] / valence(vertex);
    }
  }

  int valence(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** Sets a field to its mean at each of some vertices, and keeps a continuous one exactly. */
  void closeJumps(double[] field, int fromVertex, int toVertex) {
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      double first = field[corners[starts[vertex]]];
      double above = 0;
      for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
        above += field[corners[i]] - first;
      }
      for (int i = starts[vertex]; above != 0 && i < starts[vertex + 1]; i++) {
        field[corners[i]] = first + above / valence(vertex);
      }
    }
  }

  /** Takes the densities that turn balances into shares of pore volume from a pressure. */
  void useTypicalPressure(State state, double pressure) {
    typicalDensity[state.wetting.equation] = state.wetting.density(pressure);
    typicalDensity[state.nonwetting.equation] = state.nonwetting.density(pressure);
  }

  double typicalDensity(int equation) {
    return typicalDensity[equation];
  }

  /** Returns the mass of a phase that would fill the pores of a corner at a vertex. */
  double poreMass(int vertex, int equation) {
    return typicalDensity[equation] * poreVolume[vertex];
  }

  double wholePoreMass(int equation) {
    return typicalDensity[equation] * wholePoreVolume;
  }

  /** Weighs a phase's balance by one over its density, so that saturation leaves the sum. */
  void weigh(PhaseFields phase, int fromVertex, int toVertex) {
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      double density = phase.density(phase.pressure[corners[starts[vertex]]]);
      weights[2 * vertex + phase.equation] = typicalDensity[phase.equation] / density;
    }
  }

  @Override
  public int fields() {
    return 2;
  }

  @Override
  public int[] vertexOfNode() {
    return vertexOfCorner;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] coordinates() {
    return coordinates;
  }

  @Override
  public boolean allFieldsContinuous() {
    return allFieldsContinuous;
  }

  @Override
  public double[] equationWeights() {
    return weights;
  }
}
