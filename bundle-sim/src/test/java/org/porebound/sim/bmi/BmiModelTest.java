package org.porebound.sim.bmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.api.bmi.Bmi;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.TimeControl;
import org.porebound.sim.FakeModel;
import org.porebound.sim.Rig;

class BmiModelTest {
  private static final String SATURATION = "wetting_phase__saturation";
  private static final String RATE = "well__target_volume_flow_rate";

  /** The unit square; its first triangle runs anticlockwise and its second clockwise. */
  private final Mesh mesh =
      Mesh.ofTriangles(new double[] {0, 0, 1, 0, 1, 1, 0, 1}, new int[] {0, 1, 2, 0, 3, 2});

  private final BmiService factory = new BmiService(new Rig().simulator);
  private final Bmi model =
      factory.create(
          Rig.closed(mesh)
              .well(Well.inCells("w", new int[] {0, 1}, Schedule.of(WellControl.shut())))
              .build(),
          Rig.options(TimeControl.of(10, 4)).build());

  @BeforeEach
  void start() {
    model.initialize();
  }

  @AfterEach
  void end() {
    model.finalize();
  }

  private double[] value(String name) {
    double[] values = new double[model.getVarNbytes(name) / model.getVarItemsize(name)];
    model.getValue(name, values);
    return values;
  }

  @Test
  void timeMovesByStepsAndToAGivenTime() {
    assertThat(model.getTimeStep()).isEqualTo(4);
    model.update();
    assertThat(model.getCurrentTime()).isEqualTo(4);
    model.updateUntil(9);
    assertThat(model.getTimeStep()).isEqualTo(model.getEndTime() - 9);
  }

  @Test
  void everyVariableFillsItsPlaceOnItsGrid() {
    for (String name : model.getOutputVarNames()) {
      int grid = model.getVarGrid(name);
      boolean onFaces = model.getVarLocation(name).equals("face");
      assertThat(value(name))
          .hasSize(onFaces ? model.getGridFaceCount(grid) : model.getGridSize(grid));
    }
    assertThat(value("wetting_phase__x_component_of_darcy_velocity")).containsOnly(FakeModel.SPEED);
    assertThat(value("wetting_phase__mean_of_pressure")).containsOnly(1e6);
  }

  @Test
  void valuesAreSetByIndex() {
    model.setValueAtIndices(SATURATION, new int[] {4}, new double[] {0.8});
    assertThat(value(SATURATION)).containsExactly(0.2, 0.2, 0.2, 0.2, 0.8, 0.2);
    assertThat(value("wetting_phase__mean_of_saturation")[1]).isCloseTo(0.4, within(1e-15));
  }

  @Test
  void aWellFollowsTheRateThatIsSet() {
    assertThat(value(RATE)).containsExactly(0);
    model.setValue(RATE, new double[] {-1e-4});
    model.setValue(RATE, new double[] {Double.NaN});
    model.update();
    assertThat(value(RATE)).containsExactly(-1e-4);
    assertThat(value("well_wetting_phase__mass_flow_rate")).containsExactly(-1e-4);
    double[] x = new double[1];
    model.getGridX(model.getVarGrid(RATE), x);
    assertThat(x[0]).isCloseTo(0.5, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void facesRunAnticlockwiseAlongTheirEdges(int grid) {
    double[] x = new double[model.getGridNodeCount(grid)];
    double[] y = new double[x.length];
    int[] nodes = new int[6];
    int[] edges = new int[6];
    int[] ends = new int[2 * model.getGridEdgeCount(grid)];
    model.getGridX(grid, x);
    model.getGridY(grid, y);
    model.getGridFaceNodes(grid, nodes);
    model.getGridFaceEdges(grid, edges);
    model.getGridEdgeNodes(grid, ends);
    double area = 0;
    for (int i = 0; i < 6; i++) {
      int from = nodes[i];
      int to = nodes[i - i % 3 + (i + 1) % 3];
      area += (x[from] * y[to] - x[to] * y[from]) / 2;
      assertThat(new int[] {ends[2 * edges[i]], ends[2 * edges[i] + 1]})
          .containsExactlyInAnyOrder(from, to);
    }
    assertThat(area).isEqualTo(1);
  }

  @Test
  void mistakesAreExplained() {
    assertThatThrownBy(() -> model.getVarUnits("salt")).hasMessageContaining(SATURATION);
    assertThatThrownBy(() -> model.getValue(SATURATION, new double[2]))
        .hasMessageContaining("6 values");
    assertThatThrownBy(() -> model.setValue("well__bottom_hole_pressure", new double[1]))
        .hasMessageContaining("cannot be set");
    assertThatThrownBy(() -> model.getGridSize(3)).hasMessageContaining("0 to 2");
    assertThatThrownBy(() -> factory.create().initialize()).hasMessageContaining("case file");
    assertThatThrownBy(() -> factory.create().initialize("a.toml"))
        .hasMessageContaining("no bundle");
    model.finalize();
    assertThatThrownBy(model::update).hasMessageContaining("not initialized");
  }
}
