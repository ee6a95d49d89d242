package org.porebound.acceptance.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.porebound.acceptance.physics.Setups.DAY;
import static org.porebound.acceptance.physics.Setups.compressible;
import static org.porebound.acceptance.physics.Setups.crossed;
import static org.porebound.acceptance.physics.Setups.flooded;
import static org.porebound.acceptance.physics.Setups.fluid;
import static org.porebound.acceptance.physics.Setups.incompressible;
import static org.porebound.acceptance.physics.Setups.inlet;
import static org.porebound.acceptance.physics.Setups.last;
import static org.porebound.acceptance.physics.Setups.open;
import static org.porebound.acceptance.physics.Setups.options;
import static org.porebound.acceptance.physics.Setups.rock;
import static org.porebound.acceptance.physics.Setups.runSoundly;
import static org.porebound.acceptance.physics.Setups.side;
import static org.porebound.acceptance.physics.Setups.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.api.InputException;
import org.porebound.api.ServiceChoice;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.RockType;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.Simulation;
import org.porebound.api.simulation.SimulationException;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.api.simulation.StepReport;
import org.porebound.api.simulation.TimeControl;

/** Cases at the edges of what users pose. Each must finish in bounds, with closed ledgers. */
class HardCasesTest {
  private static final TimeControl TWO_DAYS = TimeControl.of(2 * DAY, 0.1 * DAY);

  private final Mesh mesh = crossed(100, 30, 10, 3);

  @ParameterizedTest
  @CsvSource({"upwind, 0, 1", "upwind, 1, 0", "penalty, 0, 1", "penalty, 1, 0"})
  void onePhaseAtTheStartAndNoResiduals(String flux, double initial, double injected) {
    Problem.Builder problem =
        compressible(mesh)
            .rock(rock(mesh).type(RockType.of(MobileRange.ofResiduals(0, 0))).build())
            .initialSaturation(InitialField.uniform(initial));
    Phase invading = injected == 1 ? Phase.WETTING : Phase.NONWETTING;
    List<StepReport> steps = runSoundly(flooded(problem, mesh, injected), options(flux, TWO_DAYS));
    assertThat(steps.get(0).mass(invading)).isZero();
    assertThat(last(steps).mass(invading)).isGreaterThan(1e4);
  }

  @Test
  void anAquiferWidensTheBoundsToItsStart() {
    Problem.Builder problem = compressible(mesh).initialSaturation(InitialField.uniform(1));
    StepReport end = last(runSoundly(flooded(problem, mesh, 0.15), options("upwind", TWO_DAYS)));
    assertThat(end.saturationMax()).isGreaterThan(0.99);
    assertThat(end.saturationMin()).isLessThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"upwind, 1e-2", "upwind, 1e3", "penalty, 1e-2", "penalty, 1e3"})
  void extremeViscosityRatios(String flux, double oilOverWater) {
    Problem.Builder problem =
        compressible(mesh).fluid(Phase.NONWETTING, fluid(850, 5e-4 * oilOverWater, 1e-9));
    TimeControl time = oilOverWater > 1 ? TimeControl.of(60 * DAY, 3 * DAY) : TWO_DAYS;
    StepReport end = last(runSoundly(flooded(problem, mesh, 0.85), options(flux, time)));
    assertThat(end.inflow(Phase.WETTING)).isPositive();
    assertThat(end.inflow(Phase.NONWETTING)).isNegative();
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void permeabilityContrastOfAHundredMillion(String flux) {
    double[] permeability = byCentroid(x -> Math.abs(x[0] - 50) < 10 && x[1] < 20 ? 1e-20 : 1e-12);
    Problem.Builder problem =
        compressible(mesh).rock(rock(mesh).permeability(permeability).build());
    StepReport end = last(runSoundly(flooded(problem, mesh, 0.85), options(flux, TWO_DAYS)));
    assertThat(end.inflow(Phase.WETTING)).isGreaterThan(1e4);
  }

  @Test
  void aTightWallInSeriesPassesItsHarmonicFlow() {
    double[] permeability = byCentroid(x -> Math.abs(x[0] - 50) < 10 ? 1e-20 : 1e-12);
    Problem.Builder problem =
        incompressible(mesh)
            .rock(rock(mesh).permeability(permeability).build())
            .initialSaturation(InitialField.uniform(0.85));
    try (Simulation run =
        open(flooded(problem, mesh, 0.85), options("upwind", TimeControl.of(1e9, 1e9)))) {
      run.step();
      double darcy = 2e6 / 5e-4 / (80 / 1e-12 + 20 / 1e-20);
      assertThat(run.velocity()[2 * mesh.cellsAt(45, 12)[0]])
          .isCloseTo(darcy, withinPercentage(0.1));
    }
  }

  @Test
  void inactiveCellsCutTheMeshIntoPiecesThatKeepTheirOwnMeanPressure() {
    Problem.Builder problem =
        incompressible(mesh)
            .rock(
                rock(mesh)
                    .porosity(byCentroid(x -> x[0] > 30 && x[0] < 40 ? 0 : 0.15))
                    .permeability(byCentroid(x -> x[0] > 70 && x[0] < 80 ? 0 : 1e-12))
                    .build())
            .initialPressure(InitialField.of((x, t) -> 1e6 + 1e4 * x[0]))
            .boundary(inlet(mesh, "left", 3e6, 0.85));
    try (Simulation run = open(problem, options("upwind", TWO_DAYS))) {
      runSoundly(run);
      assertThat(run.pressure()[3 * mesh.cellsAt(12, 14)[0]]).isCloseTo(3e6, within(1.0));
      assertThat(run.pressure()[3 * mesh.cellsAt(42, 14)[0]]).isCloseTo(1.55e6, within(1.0));
      assertThat(run.pressure()[3 * mesh.cellsAt(82, 14)[0]]).isCloseTo(1.9e6, within(1.0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void aClosedIncompressibleDomainKeepsItsMeanPressure(String flux) {
    Problem.Builder problem =
        incompressible(mesh)
            .well(spread("I", 0, WellControl.inject(Phase.WETTING).withRate(2e-4)))
            .well(spread("P", 119, WellControl.produce().withRate(2e-4)));
    try (Simulation run = open(problem, options(flux, TWO_DAYS))) {
      StepReport end = last(runSoundly(run));
      assertThat(Arrays.stream(run.pressure()).average().orElseThrow())
          .isCloseTo(1e6, within(1e-3));
      assertThat(end.inflow(Phase.WETTING))
          .isCloseTo(1000 * 2e-4 * 2 * DAY, withinPercentage(1e-3));
    }
  }

  @Test
  void wellsThatFallOutOfBalanceLaterAreRefusedAtTheStart() {
    WellControl produce = WellControl.produce().withRate(2e-4);
    Problem.Builder problem =
        incompressible(mesh)
            .well(spread("I", 0, WellControl.inject(Phase.WETTING).withRate(2e-4)))
            .well(
                Well.inCells(
                    "P", new int[] {9}, Schedule.of(produce).from(DAY, produce.withRate(1e-4))));
    assertThatThrownBy(() -> open(problem, options("upwind", TWO_DAYS)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t = 86400", "0.000100000 m3/s", "nothing is compressible");
  }

  @Test
  void gasFirstEntersAClosedRigidAquifer() {
    Problem.Builder problem =
        incompressible(mesh)
            .fluid(Phase.NONWETTING, fluid(500, 5e-5, 1e-7))
            .initialSaturation(InitialField.uniform(1))
            .well(spread("I", 0, WellControl.inject(Phase.NONWETTING).withRate(1e-5)))
            .well(spread("P", 119, WellControl.produce().withRate(1e-5)));
    StepReport end = last(runSoundly(problem, options("upwind", TWO_DAYS)));
    assertThat(end.inflow(Phase.WETTING)).isCloseTo(-1000 * 1e-5 * 2 * DAY, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void oneCellIsCompressedByWhatIsInjected(String flux) {
    Mesh cell = Mesh.ofTriangles(new double[] {0, 0, 10, 0, 0, 10}, new int[] {0, 1, 2});
    Problem.Builder problem =
        incompressible(cell)
            .fluid(Phase.NONWETTING, fluid(850, 2e-3, 1e-6))
            .well(spread("I", 0, WellControl.inject(Phase.WETTING).withRate(1e-5)));
    double saturation = 0.15 + 1e-5 * 2 * DAY / (50 * 0.15);
    double pressure = ((1 + 1) * (1 - 0.15) / (1 - saturation) - 1) / 1e-6;
    StepReport end = last(runSoundly(problem, options(flux, TWO_DAYS)));
    assertThat(end.saturationMax()).isCloseTo(saturation, within(1e-7));
    assertThat(end.pressureMax()).isCloseTo(pressure, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void fluidFlowsBackInAtAnOutlet(String flux) {
    BoundaryCondition low = BoundaryCondition.outflow(Field.constant(1e6));
    BoundaryCondition high = BoundaryCondition.outflow(Field.constant(4e6));
    Problem.Builder problem =
        compressible(mesh)
            .boundary(inlet(mesh, "left", 3e6, 0.85))
            .boundary(
                Boundary.of("right", mesh.faceGroup("right"), Schedule.of(low).from(DAY, high)));
    List<StepReport> steps = runSoundly(problem, options(flux, TWO_DAYS));
    StepReport turn = steps.stream().filter(step -> step.time() == DAY).findFirst().orElseThrow();
    assertThat(last(steps).inflow(Phase.NONWETTING)).isGreaterThan(turn.inflow(Phase.NONWETTING));
  }

  @Test
  void aFluxBoundaryDeliversItsMass() {
    Problem.Builder problem =
        compressible(mesh)
            .thickness(2)
            .boundary(
                side(
                    mesh,
                    "left",
                    BoundaryCondition.fluxes(Field.constant(2e-3), Field.constant(1e-3))));
    StepReport end = last(runSoundly(problem, options("upwind", TWO_DAYS)));
    assertThat(end.inflow(Phase.WETTING)).isCloseTo(2e-3 * 60 * 2 * DAY, withinPercentage(1e-6));
    assertThat(end.inflow(Phase.NONWETTING)).isCloseTo(1e-3 * 60 * 2 * DAY, withinPercentage(1e-6));
  }

  @Test
  void aWellThatEmptiesTheRockEndsWithTheTimeThePlaceAndThePhase() {
    Problem.Builder problem =
        compressible(mesh)
            .well(spread("P", 0, WellControl.produce().withRate(50, WellControl.RateBasis.MASS)));
    try (Simulation run = open(problem, options("upwind", TWO_DAYS))) {
      assertThatThrownBy(() -> run.advanceTo(2 * DAY))
          .isInstanceOf(SimulationException.class)
          .hasMessageContainingAll("gave up at t = ", "non-wetting", "bottom_hole_pressure");
      assertThat(Arrays.stream(run.pressure())).allMatch(Double::isFinite);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void bothLinearSolversGiveTheSameRun(String flux) {
    Mesh small = crossed(100, 30, 5, 2);
    List<double[]> results = new ArrayList<>();
    for (String solver : List.of("two-level", "direct")) {
      SimulationOptions.Builder options =
          options(Map.of("flux", flux, "tolerance", 1e-8), TimeControl.of(0.5 * DAY, 0.1 * DAY))
              .linearSolver(ServiceChoice.of(solver));
      try (Simulation run =
          open(flooded(compressible(small).gravity(0, -9.81), small, 0.85), options)) {
        runSoundly(run);
        results.add(run.saturation());
      }
    }
    assertThat(results.get(0)).containsExactly(results.get(1), within(1e-6));
  }

  @Test
  void withMeanPressureStorageSlopeLimitingAddsNoOil() {
    SimulationOptions.Builder options =
        options(Map.of("storage", "mean-pressure"), TWO_DAYS).limiters("vertex");
    try (Simulation run = open(flooded(compressible(mesh), mesh, 0.85), options)) {
      run.advanceTo(2 * DAY);
      assertThat(run.lastStep().adjustment(Phase.NONWETTING))
          .isCloseTo(0, within(1e-12 * run.lastStep().mass(Phase.NONWETTING)));
    }
  }

  /** Pressure diffuses in from the left, so it can never fall below its initial 1 MPa. */
  @Test
  void lumpedStorageCutsThePressureDipAheadOfAFront() {
    Map<String, Double> dips = new HashMap<>();
    for (String storage : List.of("consistent", "lumped")) {
      SimulationOptions.Builder options =
          options(Map.of("storage", storage), TimeControl.of(100, 10));
      List<StepReport> steps = runSoundly(flooded(compressible(mesh), mesh, 0.85), options);
      dips.put(
          storage, 1e6 - steps.stream().mapToDouble(StepReport::pressureMin).min().orElseThrow());
    }
    assertThat(dips.get("lumped")).isLessThan(dips.get("consistent") / 2);
  }

  /**
   * Rising pressure squeezes the immobile water to s = 0.15 (φ ρ)(1 MPa) / (φ ρ)(p), with p up to 3
   * MPa.
   */
  @Test
  void conservativeBoundsKeepTheWaterAndShowTheSqueeze() {
    SimulationOptions.Builder options =
        options("upwind", TWO_DAYS).boundsMode(SimulationOptions.BoundsMode.CONSERVATIVE);
    try (Simulation run = open(flooded(compressible(mesh), mesh, 0.85), options)) {
      double start = run.lastStep().mass(Phase.WETTING);
      StepReport step = run.step();
      double mostSqueezed = 0.15 * (1 + 9e-4) * (1 + 1e-4) / ((1 + 27e-4) * (1 + 3e-4));
      assertThat(step.saturationMin()).isStrictlyBetween(mostSqueezed, 0.15 - 1e-5);
      assertThat(step.adjustment(Phase.WETTING)).isCloseTo(0, within(1e-12 * start));
      assertThat(step.mass(Phase.WETTING))
          .isCloseTo(start + step.inflow(Phase.WETTING), within(1e-12 * start));
    }
  }

  /** The penalty is then 1e13 times the flow terms, and the problem is the same but for that. */
  @Test
  void thePapersFluxStillSolvesInRockAMillionTimesTighter() {
    double[] water = new double[2];
    for (int i = 0; i < 2; i++) {
      double scale = i == 0 ? 1 : 1e6;
      Problem.Builder problem =
          compressible(mesh).rock(rock(mesh).permeability(1e-12 / scale).build());
      TimeControl time = TimeControl.of(2 * DAY * scale, 0.1 * DAY * scale);
      water[i] =
          last(runSoundly(flooded(problem, mesh, 0.85), options("penalty", time)))
              .mass(Phase.WETTING);
    }
    assertThat(water[1]).isCloseTo(water[0], withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"upwind", "penalty"})
  void piecesThatTouchAtACornerExchangeNothing(String flux) {
    Mesh squares =
        RectangleMesh.ofSize(20, 20).cells(2, 2).pattern(RectangleMesh.Pattern.LEFT).build();
    Problem.Builder problem =
        compressible(squares)
            .rock(
                rock(squares)
                    .porosity(0.15, 0.15, 0, 0, 0, 0, 0.15, 0.15)
                    .compressibility(1e-9)
                    .build())
            .initialSaturation(InitialField.uniform(0.85))
            .boundary(inlet(squares, "left", 3e6, 0.85));
    try (Simulation run = open(problem, options(flux, TWO_DAYS))) {
      runSoundly(run);
      assertThat(run.pressure()[0]).isCloseTo(3e6, withinPercentage(0.01));
      assertThat(run.pressure()[3 * 7]).isCloseTo(1e6, withinPercentage(0.01));
    }
  }

  private double[] byCentroid(ToDoubleFunction<double[]> property) {
    return IntStream.range(0, mesh.cellCount())
        .mapToObj(mesh::centroid)
        .mapToDouble(property)
        .toArray();
  }
}
