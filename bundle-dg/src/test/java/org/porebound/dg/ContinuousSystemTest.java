package org.porebound.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;

class ContinuousSystemTest {
  private final Random random = new Random(3);
  private final Mesh mesh = Samples.mesh(random);

  @Test
  void theJacobianOfTheSumsIsThatOfTheWholeResidual() {
    Assembler assembler = midStep(Samples.problem(mesh, random, false), 3);
    VertexSums sums = new VertexSums(assembler);
    assembler.assembleCells(sums.cellBlocks, true);
    sums.sumJacobian();
    for (int column = 0; column < sums.jacobian.size(); column++) {
      double[] ahead = sumsAt(assembler, sums, column, 1e-6);
      double[] behind = sumsAt(assembler, sums, column, -1e-6);
      for (int row = 0; row < ahead.length; row++) {
        int block = sums.jacobian.find(row / 2, column / 2);
        assertThat(block < 0 ? 0 : sums.jacobian.values()[4 * block + 2 * (row % 2) + column % 2])
            .as("row %d, column %d", row, column)
            .isCloseTo((ahead[row] - behind[row]) / 2e-6, within(1e-5));
      }
    }
  }

  /** The left side holds s, which gives rings that are open ahead, behind, at both ends or not. */
  @Test
  void settlingTheJumpsEvensOutTheBalancesAtEachVertex() {
    Assembler assembler = midStep(Samples.problem(mesh, random, false), 1e9);
    SaturationJumps jumps =
        new SaturationJumps(assembler, CornerRings.of(mesh, assembler.vertices).orElseThrow());
    jumps.beginStep();
    double before = unevenness(assembler);
    jumps.settle();
    assertThat(unevenness(assembler)).isLessThan(1e-3 * before);
  }

  @Test
  void cellsThatMeetAtAVertexAloneHaveNoRing() {
    Mesh bowTie =
        Mesh.ofTriangles(
            new double[] {0, 0, 1, -1, 1, 1, -1, 1, -1, -1}, new int[] {0, 1, 2, 0, 3, 4});
    Fluid unit = Fluid.builder().density(1).viscosity(1).build();
    Problem problem =
        Problem.builder(bowTie)
            .rock(Rock.builder(bowTie).porosity(0.2).permeability(1).build())
            .fluid(Phase.WETTING, unit)
            .fluid(Phase.NONWETTING, unit)
            .initialPressure(InitialField.uniform(1))
            .initialSaturation(InitialField.uniform(0.5))
            .build();
    Scheme scheme = Samples.scheme(Map.of("flux", "penalty"));
    assertThat(new DgModel(problem, scheme, Samples.SERIAL).reducedSystem()).isEmpty();
  }

  private Assembler midStep(Problem.Builder problem, double sigma) {
    Scheme scheme = Samples.scheme(Map.of("flux", "penalty", "penalty", sigma));
    return Samples.midStep(problem.build(), scheme, random);
  }

  /** Returns the sums of the whole residual, faces included, with one vertex's unknown moved. */
  private double[] sumsAt(Assembler assembler, VertexSums sums, int unknown, double change) {
    double[] field = unknown % 2 == 0 ? assembler.state.pressure : assembler.state.saturation;
    double[] kept = field.clone();
    int[] vertexOf = mesh.cellVertices();
    Arrays.setAll(field, i -> kept[i] + (vertexOf[i] == unknown / 2 ? change : 0));
    assembler.assemble(false);
    sums.sumResidual();
    System.arraycopy(kept, 0, field, 0, kept.length);
    return sums.residual.clone();
  }

  /** Returns the largest difference between two wetting balances at one vertex. */
  private static double unevenness(Assembler assembler) {
    assembler.assemble(false);
    VertexSpace vertices = assembler.vertices;
    double largest = 0;
    for (int vertex = 0; vertex < vertices.count; vertex++) {
      DoubleSummaryStatistics balances =
          Arrays.stream(vertices.corners, vertices.starts[vertex], vertices.starts[vertex + 1])
              .mapToDouble(corner -> assembler.balances.residual[2 * corner + 1])
              .summaryStatistics();
      largest = Math.max(largest, balances.getMax() - balances.getMin());
    }
    return largest;
  }
}
