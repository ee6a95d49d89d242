package org.porebound.acceptance.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.acceptance.support.Product;
import org.porebound.api.ServiceChoice;
import org.porebound.api.Settings;
import org.porebound.api.bmi.Bmi;
import org.porebound.api.bmi.BmiFactory;
import org.porebound.api.cases.Case;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.Simulation;
import org.porebound.api.simulation.SimulationException;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.api.simulation.StepReport;
import org.porebound.api.simulation.TimeControl;

class SteppingTest {
  private static final double DAY = 86_400;

  private static Simulation open(Problem problem, SimulationOptions.Builder options) {
    return Product.porebound().simulator().open(problem, options.build());
  }

  /** Returns both fields and the ledger at the end. */
  private static double[] outcome(Problem problem, SimulationOptions.Builder options) {
    try (Simulation simulation = open(problem, options)) {
      return finish(simulation);
    }
  }

  private static double[] finish(Simulation simulation) {
    while (!simulation.isFinished()) {
      simulation.step();
    }
    StepReport end = simulation.lastStep();
    DoubleStream ledger =
        Arrays.stream(Phase.values())
            .flatMapToDouble(p -> DoubleStream.of(end.mass(p), end.inflow(p), end.adjustment(p)));
    return Stream.of(simulation.pressure(), simulation.saturation(), ledger.toArray())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static SimulationOptions.Builder steps(int count) {
    return SimulationOptions.builder(TimeControl.of(count * 0.05 * DAY, 0.05 * DAY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void resultsDoNotDependOnTheNumberOfThreads(String flux) {
    Problem problem = Cases.flood(60, 45).build();
    SimulationOptions.Builder options =
        steps(2).discretisation(ServiceChoice.of("dg", Settings.of(Map.of("flux", flux))));
    assertThat(problem.mesh().cellCount()).isGreaterThan(10_000);
    assertThat(outcome(problem, options.threads(3)))
        .isEqualTo(outcome(problem, options.threads(1)));
  }

  @Test
  void twoRunsAtOnceEqualEachAlone() {
    Problem one = Cases.flood(12, 6).build();
    Problem other = Cases.flood(10, 7).gravity(0, -9.81).build();
    CompletableFuture<double[]> beside =
        CompletableFuture.supplyAsync(
            () -> outcome(one, steps(30)), task -> new Thread(task).start());
    double[] meanwhile = outcome(other, steps(30));
    assertThat(beside.join()).isEqualTo(outcome(one, steps(30)));
    assertThat(meanwhile).isEqualTo(outcome(other, steps(30)));
  }

  /** The shorter steps are those that the reduced system fails on, and then passes. */
  @ParameterizedTest
  @ValueSource(doubles = {10, 0.05 * DAY})
  void aRestoredSnapshotRepeatsItsStepsWithThePapersFlux(double step) {
    SimulationOptions.Builder options =
        SimulationOptions.builder(TimeControl.of(20 * step, step))
            .discretisation(ServiceChoice.of("dg", Settings.of(Map.of("flux", "penalty"))));
    try (Simulation simulation = open(Cases.flood(10, 3).build(), options)) {
      simulation.advanceTo(5 * step);
      Simulation.Snapshot snapshot = simulation.snapshot();
      double[] first = finish(simulation);
      simulation.restore(snapshot);
      assertThat(finish(simulation)).isEqualTo(first);
    }
  }

  @Test
  void aRestoredSnapshotRepeatsItsStepsWithAllPhysicsOn(@TempDir Path folder) throws IOException {
    Case input = Cases.read(Product.porebound(), Cases.write(folder));
    try (Simulation simulation = open(input.problem(), input.options().toBuilder())) {
      simulation.advanceTo(2.2 * DAY);
      Simulation.Snapshot snapshot = simulation.snapshot();
      double[] first = finish(simulation);
      simulation.restore(snapshot);
      simulation.setWellControl("P1", WellControl.shut());
      simulation.step();
      simulation.restore(snapshot);
      assertThat(finish(simulation)).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @EnumSource(SimulationOptions.BoundsMode.class)
  void bothLedgersCloseAtEveryStepWithAllPhysicsOn(
      SimulationOptions.BoundsMode mode, @TempDir Path folder) throws IOException {
    Case input = Cases.read(Product.porebound(), Cases.write(folder));
    try (Simulation simulation =
        open(input.problem(), input.options().toBuilder().boundsMode(mode))) {
      StepReport start = simulation.lastStep();
      simulation.advanceTo(DAY);
      simulation.setSaturation(
          Arrays.stream(simulation.saturation()).map(s -> Math.max(s, 0.35)).toArray());
      while (!simulation.isFinished()) {
        StepReport step = simulation.step();
        for (Phase phase : Phase.values()) {
          assertThat(step.mass(phase) - start.mass(phase))
              .isCloseTo(
                  step.inflow(phase) + step.adjustment(phase), within(1e-6 * step.mass(phase)));
        }
        if (mode == SimulationOptions.BoundsMode.STRICT) {
          assertThat(List.of(step.saturationMin(), step.saturationMax()))
              .allMatch(s -> s >= 0.15 && s <= 0.85);
        } else {
          assertThat(step.adjustment(Phase.WETTING)).isZero();
        }
      }
    }
  }

  @Test
  void adaptiveStepsGrowAndConvergeAsTheLongestShrinks() {
    TimeControl time = TimeControl.of(4 * DAY, 10);
    StepReport coarse = floodEnd(time.withMaxStep(DAY));
    StepReport fine = floodEnd(time.withMaxStep(0.1 * DAY));
    double reference = floodEnd(TimeControl.of(4 * DAY, 0.02 * DAY)).inflow(Phase.WETTING);
    assertThat(coarse.index()).isLessThan(fine.index());
    // Doubling takes 10 s to a tenth of a day in 10 steps; 40 more reach the end, 2 share a sliver.
    assertThat(fine.index()).isBetween(40, 52);
    assertThat(Math.abs(fine.inflow(Phase.WETTING) - reference))
        .isLessThan(Math.abs(coarse.inflow(Phase.WETTING) - reference) / 2);
  }

  private static StepReport floodEnd(TimeControl time) {
    try (Simulation simulation =
        open(Cases.flood(10, 2).build(), SimulationOptions.builder(time))) {
      finish(simulation);
      return simulation.lastStep();
    }
  }

  @Test
  void inactiveCellsActAsIfTheyWereNotThere() {
    Problem.Builder walled = Cases.flood(6, 3);
    Mesh mesh = walled.build().mesh();
    Problem bare = Cases.flood(6, 2).build();
    int active = bare.mesh().cellCount();
    double[] porosity = new double[mesh.cellCount()];
    double[] permeability = new double[mesh.cellCount()];
    Arrays.setAll(porosity, cell -> cell < active || cell % 2 == 0 ? 0.15 : 0);
    Arrays.setAll(permeability, cell -> cell < active || cell % 2 == 1 ? 1e-12 : 0);
    walled.rock(Cases.rock(mesh).porosity(porosity).permeability(permeability).build());
    try (Simulation with = open(walled.build(), steps(10));
        Simulation without = open(bare, steps(10))) {
      finish(with);
      finish(without);
      double[] means = with.meanSaturation();
      assertThat(Arrays.copyOf(means, active))
          .containsExactly(without.meanSaturation(), within(1e-5));
      assertThat(Arrays.copyOfRange(with.saturation(), 3 * active, mesh.cornerCount()))
          .containsOnly(0.15);
    }
  }

  @Test
  void aRateThatTheRockCannotDeliverIsGivenUpWithItsPlace() {
    Problem.Builder problem = Cases.flood(4, 1);
    Mesh mesh = problem.build().mesh();
    problem
        .rock(Cases.rock(mesh).permeability(1e-18).build())
        .well(
            Well.inCells(
                "w",
                new int[] {8},
                Schedule.of(WellControl.produce().withRate(1, WellControl.RateBasis.MASS))));
    List<String> warnings = new ArrayList<>();
    try (Simulation simulation = open(problem.build(), steps(20).warnings(warnings::add))) {
      assertThatThrownBy(() -> finish(simulation))
          .isInstanceOf(SimulationException.class)
          .hasMessageContainingAll("gave up at t = ", "phase", ", cell ", "bottom_hole_pressure");
      assertThat(Arrays.stream(simulation.pressure())).allMatch(Double::isFinite);
    }
    assertThat(warnings).filteredOn(warning -> warning.contains("negative pressure")).hasSize(1);
  }

  @Test
  void theModelInterfaceStartsFromACaseFile(@TempDir Path folder) throws IOException {
    try (Bmi model = Product.service(BmiFactory.class).create()) {
      model.initialize(Cases.write(folder).toString());
      model.setValue("well__target_volume_flow_rate", new double[] {-2 / DAY});
      model.updateUntil(0.1 * DAY);
      double[] water = new double[1];
      double[] oil = new double[1];
      model.getValue("well_wetting_phase__mass_flow_rate", water);
      model.getValue("well_nonwetting_phase__mass_flow_rate", oil);
      // The densities are those at 100 bar.
      assertThat(water[0] / 1004 + oil[0] / 867).isCloseTo(-2 / DAY, withinPercentage(0.2));
    }
  }
}
