package org.porebound.dg;

import org.porebound.api.mesh.Mesh;
import org.porebound.api.solver.BlockMatrix;

/**
 * What an assembly fills in. A balance is the mass of a phase that is unaccounted for at a corner
 * over the step; the residual and the Jacobian hold it divided by a pore mass.
 */
final class Balances {
  final BlockMatrix jacobian;
  final double[] entries;
  final double[] residual;

  /** By equation and mesh face: the mass that crosses from side 0 to side 1 over the step. */
  final double[][] crossed;

  /** By balance, in kg: the mass stored at the start of the step plus what sources add. */
  final double[] knownMass;

  double stepSize;

  private final double[] scales;

  Balances(Mesh mesh) {
    jacobian = Pattern.emptyJacobian(mesh);
    entries = jacobian.values();
    residual = new double[jacobian.size()];
    knownMass = new double[jacobian.size()];
    scales = new double[jacobian.size()];
    crossed = new double[2][mesh.faceCount()];
  }

  double scale(int corner, int equation) {
    return scales[2 * corner + equation];
  }

  /** Gives all corners at a vertex one scale, so that fluxes still cancel in a sum over it. */
  void scaleBy(VertexSpace vertices) {
    for (int row = 0; row < scales.length; row++) {
      scales[row] = 1 / vertices.poreMass(vertices.vertexOfNode()[row / 2], row % 2);
    }
  }

  /** Starts the balances of some cells at minus their known mass. */
  void clear(int fromCell, int toCell) {
    for (int row = Pattern.BLOCK * fromCell; row < Pattern.BLOCK * toCell; row++) {
      residual[row] = -scales[row] * knownMass[row];
    }
  }

  /** Turns a phase's derivatives by its own pressure and s into those by p and s. */
  void chain(PhaseFields phase, int fromCell, int toCell) {
    int[] starts = jacobian.rowStarts();
    for (int block = starts[fromCell]; block < starts[toCell]; block++) {
      for (int corner = 0; corner < 3; corner++) {
        double slope = phase.pressureSlope[3 * jacobian.columns()[block] + corner];
        int first = Pattern.BLOCK_ENTRIES * block + Pattern.BLOCK * phase.equation + 2 * corner;
        for (int row = 0; row < 3; row++) {
          int at = first + Pattern.NEXT_ROW * row;
          entries[at + Pattern.BY_SATURATION] += slope * entries[at + Pattern.BY_PRESSURE];
        }
      }
    }
  }
}
