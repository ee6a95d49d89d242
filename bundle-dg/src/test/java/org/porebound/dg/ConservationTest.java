package org.porebound.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;

class ConservationTest {
  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void eachCellsBalanceIsItsStorageAndTheFluxesThatLimitersAreGiven(String flux) {
    // More cells than one chunk holds, so that some faces lie between two.
    Random random = new Random(3);
    Mesh mesh = RectangleMesh.ofSize(3, 2).cells(20, 15).build();
    Problem problem = Samples.problem(mesh, random, true).build();
    Assembler assembler = Samples.midStep(problem, Samples.scheme(Map.of("flux", flux)), random);
    assembler.assemble(false);
    ConvergedStep step = new ConvergedStep(assembler);
    step.collect();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double balance = 0;
      double expected = -step.wettingMassBeforeFluxes()[cell];
      for (int i = 3 * cell; i < 3 * cell + 3; i++) {
        int face = mesh.face(cell, i % 3);
        balance += assembler.balances.residual[2 * i + 1] / assembler.balances.scale(i, 1);
        expected += step.wettingCapacities()[i] * step.saturation()[i];
        expected += (mesh.faceCell(face, 0) == cell ? 1 : -1) * step.wettingFaceFluxes()[face];
      }
      assertThat(balance).isCloseTo(expected, within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void theBalancesSumToStorageLessInflow(String flux) {
    Random random = new Random(5);
    Mesh mesh = Samples.mesh(random);
    Problem problem =
        Samples.problem(mesh, random, true)
            .well(Well.inCells("P", new int[] {1}, Schedule.of(WellControl.produce().withRate(2))))
            .build();
    DgModel model = new DgModel(problem, Samples.scheme(Map.of("flux", flux)), Samples.SERIAL);
    double[] pressure = random.doubles(mesh.cornerCount(), 1, 2).toArray();
    double[] saturation = random.doubles(mesh.cornerCount(), 0.2, 0.8).toArray();
    model.beginStep(ScheduledStart.of(problem, 0, 0.3, pressure, saturation));
    model.system().correct(random.doubles(2L * mesh.cornerCount(), -0.1, 0.1).toArray());
    model.system().evaluate();
    StepSolution step = model.finishStep();

    VertexSpace vertices = (VertexSpace) model.system().coarseSpace();
    for (Phase phase : Phase.values()) {
      int equation = PhaseFields.equationOf(phase);
      double unaccounted =
          IntStream.range(0, mesh.cornerCount())
              .mapToDouble(
                  i ->
                      model.system().residual()[2 * i + equation]
                          * vertices.poreMass(vertices.vertexOfNode()[i], equation))
              .sum();
      double gained =
          model.mass(phase, step.pressure(), step.saturation())
              - model.mass(phase, pressure, saturation);
      assertThat(unaccounted)
          .isCloseTo(gained - step.sourceInflow(phase) - step.boundaryInflow(phase), within(1e-10));
    }
  }
}
