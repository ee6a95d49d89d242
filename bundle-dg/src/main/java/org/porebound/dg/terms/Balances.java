package org.porebound.dg.terms;

import java.util.Arrays;
import java.util.List;
import org.porebound.api.solver.BlockMatrix;

/**
 * What an assembly fills in. A balance is the mass of a phase that is unaccounted for at a node
 * over the step; the residual and the Jacobian hold it divided by a pore mass.
 */
public final class Balances {
  public final BlockMatrix jacobian;
  public final double[] residual;

  /**
   * By equation and face, in kg: what the flow at the end of the step takes from side 0 to 1. A
   * converged step adds the rest of what crossed, and has it limited in place.
   */
  public final double[][] crossed;

  /** By node and then equation, in kg: the mass of the step's end, but for that flow and wells. */
  public final double[] known;

  /** By cell: what turns a moment of a volume rate into pore volumes over the step. */
  final double[] momentScales;

  private final Space space;
  private final double[] scales;

  /** Takes the cells of each bore that has a block row after those of the cells. */
  public Balances(Space space, List<int[]> bores) {
    this.space = space;
    jacobian = space.emptyJacobian(bores);
    residual = new double[jacobian.size()];
    known = new double[2 * space.nodeCount()];
    scales = new double[known.length];
    momentScales = new double[space.gradients > 0 ? space.cells.count : 0];
    crossed = new double[2][space.mesh.faceCount()];
  }

  /** Returns one over the pore mass that a balance is measured in. */
  public double scale(int node, int equation) {
    return scales[2 * node + equation];
  }

  public double momentScale(int cell) {
    return momentScales[cell];
  }

  public void setScale(int node, int equation, double scale) {
    scales[2 * node + equation] = scale;
  }

  /** Starts the balances of some cells at minus their known mass. */
  public void clear(int fromCell, int toCell) {
    if (space.gradients > 0) {
      Arrays.fill(residual, space.block * fromCell, space.block * toCell, 0);
    }
    for (int node = space.nodes * fromCell; node < space.nodes * toCell; node++) {
      residual[space.stride * node] = -scales[2 * node] * known[2 * node];
      residual[space.stride * node + 1] = -scales[2 * node + 1] * known[2 * node + 1];
    }
  }

  /** Returns what the balances of a phase in a cell add up to, in kg. */
  public double missed(int cell, int equation) {
    double sum = 0;
    for (int node = space.nodes * cell; node < space.nodes * (cell + 1); node++) {
      sum += residual[space.stride * node + equation] / scale(node, equation);
    }
    return sum;
  }

  /** Adds a mass in kg to what is known of a cell, in equal parts to its nodes. */
  public void addKnown(int cell, int equation, double mass) {
    for (int node = space.nodes * cell; node < space.nodes * (cell + 1); node++) {
      known[2 * node + equation] += mass / space.nodes;
    }
  }

  /** Returns what is known of a cell, in kg. */
  public double knownOf(int cell, int equation) {
    double sum = 0;
    for (int node = space.nodes * cell; node < space.nodes * (cell + 1); node++) {
      sum += known[2 * node + equation];
    }
    return sum;
  }
}
