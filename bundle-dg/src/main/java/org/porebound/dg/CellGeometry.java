package org.porebound.dg;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.Chunks;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;

/** The integrals over each cell that do not change with time. Volumes include the thickness. */
final class CellGeometry {
  final int count;

  /** φ⁰ V / 3: the pore volume at zero pressure that a quadrature point stands for. */
  final double[] pointPoreVolume;

  final double[] rockCompressibility;
  final int[] rockType;

  /** For each corner, V ∇Na·K∇Nb of the other two corners a and b. */
  final double[] stiffness;

  /** For each corner, V ∇N·K g. */
  final double[] gravityLoad;

  CellGeometry(Problem problem, Chunks chunks) {
    Mesh mesh = problem.mesh();
    count = mesh.cellCount();
    pointPoreVolume = new double[count];
    rockCompressibility = new double[count];
    rockType = new int[count];
    stiffness = new double[3 * count];
    gravityLoad = new double[3 * count];
    Vector2D gravity = Vector2D.of(problem.gravity());
    chunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            measure(problem, cell, gravity);
          }
        });
  }

  /** Returns a measure of how easily fluid crosses a cell: half its stiffness matrix's trace. */
  double conductance(int cell) {
    return -3 * CellRule.mean(stiffness, cell);
  }

  private void measure(Problem problem, int cell, Vector2D gravity) {
    Rock rock = problem.rock();
    Triangle triangle = new Triangle(problem.mesh(), cell);
    Tensor permeability = Tensor.permeability(rock, cell);
    double volume = problem.mesh().cellMeasure(cell) * problem.thickness();
    pointPoreVolume[cell] = rock.porosity(cell) * volume / 3;
    rockCompressibility[cell] = rock.compressibility(cell);
    rockType[cell] = rock.typeIndex(cell);
    for (int corner = 0; corner < 3; corner++) {
      int a = Triangle.next(corner);
      stiffness[3 * cell + corner] =
          volume * permeability.between(triangle.gradient(a), triangle.gradient(Triangle.next(a)));
      gravityLoad[3 * cell + corner] =
          volume * permeability.between(triangle.gradient(corner), gravity);
    }
  }
}
