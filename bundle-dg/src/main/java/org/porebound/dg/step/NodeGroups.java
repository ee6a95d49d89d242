package org.porebound.dg.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.dg.geometry.Cells;
import org.porebound.dg.geometry.Partition;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.PhaseFields;
import org.porebound.dg.terms.Space;
import org.porebound.dg.terms.State;

/**
 * The nodes, grouped as a linear solver's coarse level sums them: by vertex where they lie at the
 * corners of simplices, and otherwise by cell. The nodes of a group share the pore mass that their
 * balances are measured in, so that fluxes between them cancel in a sum. For the solver, each bore
 * with a block row is one more vertex, after the groups.
 */
public final class NodeGroups implements CoarseSpace {
  public final Partition groups;

  private final Space space;
  private final boolean stiff;
  private final boolean gradientsOnSimplices;
  private final int[] vertexOfNode;
  private final double[] coordinates;
  private final double[] weights;

  /** By equation: the density at the mean initial pressure. */
  private final double[] typicalDensity = {1, 1};

  /** By group: the mean pore volume of its nodes. */
  private final double[] poreVolume;

  private final double wholePoreVolume;

  NodeGroups(Space space, boolean stiff, List<int[]> bores) {
    this.space = space;
    this.stiff = stiff;
    Cells cells = space.cells;
    gradientsOnSimplices =
        space.gradients > 0
            && IntStream.range(0, cells.count).filter(cells::isSimplex).count() > cells.count / 2;
    double[] places;
    if (space.nodes > 1 && cells.areSimplices()) {
      groups = new Partition(space.mesh.vertexCount(), space.mesh.cellVertices());
      places = space.mesh.coordinates();
    } else {
      int[] cellOfNode = IntStream.range(0, space.nodeCount()).map(i -> i / space.nodes).toArray();
      groups = new Partition(cells.count, cellOfNode);
      places = cells.centroids();
    }
    // Where all fields are continuous, no two nodes of a block may be at one vertex.
    int perBore = stiff ? space.nodes : 1;
    int vertices = groups.count + perBore * bores.size();
    vertexOfNode =
        bores.isEmpty()
            ? groups.groupOf
            : Arrays.copyOf(groups.groupOf, space.nodes * (cells.count + bores.size()));
    coordinates = Arrays.copyOf(places, cells.dimension * vertices);
    weights = new double[space.stride * vertices];
    for (int node = 0; node < space.nodes * bores.size(); node++) {
      int[] completed = bores.get(node / space.nodes);
      int vertex = groups.count + node * perBore / space.nodes;
      vertexOfNode[space.nodeCount() + node] = vertex;
      System.arraycopy(
          cells.centroid(completed[completed.length / 2]),
          0,
          coordinates,
          cells.dimension * vertex,
          cells.dimension);
      weights[space.stride * vertex] = 1;
    }
    poreVolume = new double[groups.count];
    wholePoreVolume = Arrays.stream(space.pores.volume).sum();
    for (int node = 0; node < space.nodeCount(); node++) {
      int group = groups.groupOf[node];
      int cell = node / space.nodes;
      poreVolume[group] += space.pores.volume[cell] / space.nodes / groups.size(group);
      Arrays.fill(weights, space.stride * group, space.stride * group + 2, 1);
    }
  }

  /** Measures the balances against the pore masses at a pressure. */
  void scale(Balances balances, State state, double typicalPressure) {
    for (PhaseFields phase : state.phases) {
      typicalDensity[phase.equation] = phase.laws.density(typicalPressure);
      for (int node = 0; node < space.nodeCount(); node++) {
        balances.setScale(node, phase.equation, 1 / unitMass(groups.groupOf[node], phase.equation));
      }
    }
  }

  public double typicalDensity(int equation) {
    return typicalDensity[equation];
  }

  /** Returns the mass that a residual of 1 stands for in a group. */
  public double unitMass(int group, int equation) {
    return typicalDensity[equation] * poreVolume[group];
  }

  /** Returns the mass of a phase that would fill the pores of a node, as last weighed. */
  double poreMass(int group, int equation) {
    return unitMass(group, equation) / weight(group, equation);
  }

  /** Returns {@link #unitMass} over {@link #poreMass}. */
  double weight(int group, int equation) {
    return weights[space.stride * group + equation];
  }

  double wholePoreMass(int equation) {
    return typicalDensity[equation] * wholePoreVolume;
  }

  /** Weighs each balance by one over its density, so that saturation leaves their sum. */
  void weigh(State state, int fromGroup, int toGroup) {
    for (int equation = 0; !stiff && equation < 2; equation++) {
      PhaseFields phase = state.phases.get(equation);
      for (int group = fromGroup; group < toGroup; group++) {
        double density = phase.laws.density(phase.pressure[groups.members[groups.starts[group]]]);
        weights[space.stride * group + equation] = typicalDensity[equation] / density;
      }
    }
  }

  @Override
  public int fields() {
    return space.stride;
  }

  @Override
  public int[] vertexOfNode() {
    return vertexOfNode;
  }

  @Override
  public int dimension() {
    return space.cells.dimension;
  }

  @Override
  public double[] coordinates() {
    return coordinates;
  }

  @Override
  public boolean allFieldsContinuous() {
    return stiff;
  }

  @Override
  public double[] equationWeights() {
    return weights;
  }

  @Override
  public boolean hasGradientsOnSimplices() {
    return gradientsOnSimplices;
  }
}
