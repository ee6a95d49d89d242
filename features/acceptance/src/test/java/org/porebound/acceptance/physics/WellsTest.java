package org.porebound.acceptance.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.porebound.acceptance.physics.Setups.DAY;
import static org.porebound.acceptance.physics.Setups.compressible;
import static org.porebound.acceptance.physics.Setups.crossed;
import static org.porebound.acceptance.physics.Setups.incompressible;
import static org.porebound.acceptance.physics.Setups.last;
import static org.porebound.acceptance.physics.Setups.open;
import static org.porebound.acceptance.physics.Setups.options;
import static org.porebound.acceptance.physics.Setups.rock;
import static org.porebound.acceptance.physics.Setups.runSoundly;
import static org.porebound.acceptance.physics.Setups.side;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.InputException;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.StepReport;
import org.porebound.api.simulation.TimeControl;

class WellsTest {
  private static final double RATE = 1e-3;
  private static final double RADIUS = 0.1;

  /**
   * Steady flow to a bore, with the exact pressure on the outer boundary. With principal
   * permeabilities k a and k / a, the isobars are ellipses on which x² / a + y² a is constant.
   */
  @ParameterizedTest
  @CsvSource({
    "upwind, 7, 1, 0",
    "upwind, 16, 1, 0",
    "upwind, 37, 1, 2",
    "upwind, 7, 3, 0",
    "upwind, 16, 3, -0.5",
    "upwind, 37, 3, 0",
    "penalty, 7, 1, 0",
    "penalty, 16, 3, 0",
    "penalty, 37, 1, 2"
  })
  void bottomHolePressureMatchesRadialFlow(String flux, int n, double a, double skin) {
    Mesh mesh = irregular(n, new Random(n));
    double[] at = {47.3, 52.9};
    double perLog = RATE * 5e-4 / (2 * Math.PI * 1e-12 * 2);
    Field exact =
        (x, t) ->
            1e7
                + perLog
                    * Math.log(
                        Math.hypot((x[0] - at[0]) / Math.sqrt(a), (x[1] - at[1]) * Math.sqrt(a))
                            / 50);
    int[] rim = IntStream.range(0, mesh.faceCount()).filter(mesh::isBoundary).toArray();
    Problem.Builder problem =
        incompressible(mesh)
            .thickness(2)
            .rock(rock(mesh).permeabilityTensor(1e-12 * a, 0, 1e-12 / a).build())
            .initialSaturation(InitialField.uniform(0.85))
            .boundary(
                Boundary.of("rim", rim, BoundaryCondition.dirichlet(exact, Field.constant(0.85))))
            .well(
                Well.withBore(
                    "P",
                    Bore.at(at, RADIUS).withSkin(skin),
                    Schedule.of(WellControl.produce().withRate(RATE))));
    double meanRadius = RADIUS * (Math.sqrt(a) + 1 / Math.sqrt(a)) / 2;
    double drawdown = perLog * (Math.log(50 / meanRadius) + skin);
    assertThat(1e7 - bottomHolePressure(problem, flux)).isCloseTo(drawdown, withinPercentage(2));
  }

  @Test
  void aBoreInACornerDrainsAQuarterOfThePlane() {
    Mesh mesh = crossed(100, 100, 10, 10);
    double perLog = RATE * 5e-4 / (Math.PI / 2 * 1e-12);
    BoundaryCondition exact =
        BoundaryCondition.dirichlet(
            (x, t) -> 1e7 + perLog * Math.log(Math.hypot(x[0], x[1]) / 100), Field.constant(0.85));
    Problem.Builder problem =
        incompressible(mesh)
            .initialSaturation(InitialField.uniform(0.85))
            .boundary(side(mesh, "right", exact))
            .boundary(side(mesh, "top", exact))
            .well(bore("P", 0, 0, Schedule.of(WellControl.produce().withRate(RATE))));
    assertThat(1e7 - bottomHolePressure(problem, "upwind"))
        .isCloseTo(perLog * Math.log(100 / RADIUS), withinPercentage(2));
  }

  @Test
  void aProducerKeepsItsRateUntilItsLimitAndThenStaysOnIt() {
    Mesh mesh = crossed(100, 100, 8, 8);
    WellControl control =
        WellControl.produce()
            .withRate(0.05, WellControl.RateBasis.MASS)
            .withBottomHolePressure(5e5);
    Problem.Builder problem = compressible(mesh).well(bore("P", 41, 57, Schedule.of(control)));
    List<StepReport> steps =
        runSoundly(problem, options("upwind", TimeControl.of(200 * DAY, 5 * DAY)));
    StringBuilder modes = new StringBuilder();
    for (StepReport step : steps.subList(1, steps.size())) {
      StepReport.WellReading well = step.wells().get(0);
      double rate = -well.rate(Phase.WETTING) - well.rate(Phase.NONWETTING);
      boolean onRate = Math.abs(rate - 0.05) < 1e-12 && well.bottomHolePressure() >= 5e5;
      boolean onLimit =
          Math.abs(well.bottomHolePressure() - 5e5) < 1e-3 && rate < 0.05 && rate >= 0;
      modes.append(onRate ? 'r' : onLimit ? 'p' : '?');
    }
    assertThat(modes.toString()).matches("r+p+");
  }

  @Test
  void schedulesAreMetExactlyInSurfaceVolume() {
    Mesh mesh = crossed(100, 100, 8, 8);
    WellControl gas =
        WellControl.inject(Phase.NONWETTING).withRate(2e-4, WellControl.RateBasis.SURFACE);
    Schedule<WellControl> schedule =
        Schedule.of(gas)
            .from(1.25 * DAY, WellControl.shut())
            .from(
                2.1 * DAY,
                WellControl.inject(Phase.WETTING).withRate(0.1, WellControl.RateBasis.MASS));
    Problem.Builder problem = compressible(mesh).well(bore("I", 50, 50, schedule));
    StepReport.WellReading well =
        last(runSoundly(problem, options("upwind", TimeControl.of(3 * DAY, 0.5 * DAY))))
            .wells()
            .get(0);
    assertThat(well.total(Phase.NONWETTING))
        .isCloseTo(2e-4 * 850 * (1 + 1e-6 * 101_325) * 1.25 * DAY, withinPercentage(1e-9));
    assertThat(well.total(Phase.WETTING)).isCloseTo(0.1 * 0.9 * DAY, withinPercentage(1e-9));
  }

  @Test
  void aClosedIncompressibleDomainRisesToItsProducersPressure() {
    Mesh mesh = crossed(100, 100, 8, 8);
    Problem.Builder problem =
        incompressible(mesh)
            .well(bore("I", 10, 12, Schedule.of(WellControl.inject(Phase.WETTING).withRate(RATE))))
            .well(
                bore("P", 90, 86, Schedule.of(WellControl.produce().withBottomHolePressure(8e6))));
    StepReport.WellReading producer =
        last(runSoundly(problem, options("upwind", TimeControl.of(DAY, 0.2 * DAY)))).wells().get(1);
    assertThat(producer.bottomHolePressure()).isCloseTo(8e6, within(1e-3));
    assertThat(producer.rate(Phase.NONWETTING)).isCloseTo(-850 * RATE, withinPercentage(1e-4));
  }

  @Test
  void cellsSmallerThanTheBoreAreRefused() {
    Mesh mesh = crossed(1, 1, 10, 10);
    Problem.Builder problem =
        compressible(mesh)
            .well(bore("P", 0.5, 0.5, Schedule.of(WellControl.produce().withRate(RATE))));
    assertThatThrownBy(() -> open(problem, options("upwind", TimeControl.of(1, 1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the cells around \"P\" are too small");
  }

  private static Well bore(String name, double x, double y, Schedule<WellControl> schedule) {
    return Well.withBore(name, Bore.at(new double[] {x, y}, RADIUS), schedule);
  }

  private static double bottomHolePressure(Problem.Builder problem, String flux) {
    return last(runSoundly(problem, options(flux, TimeControl.of(DAY, DAY))))
        .wells()
        .get(0)
        .bottomHolePressure();
  }

  /** A 100 m square with its inner vertices moved and its diagonals drawn at random. */
  private static Mesh irregular(int n, Random random) {
    double[] xy = RectangleMesh.ofSize(100, 100).cells(n, n).build().coordinates();
    Arrays.setAll(
        xy, i -> xy[i] % 100 == 0 ? xy[i] : xy[i] + 45.0 / n * (random.nextDouble() - 0.5));
    IntStream.Builder corners = IntStream.builder();
    for (int square = 0; square < n * n; square++) {
      int sw = square + square / n;
      int[] around = {sw, sw + 1, sw + n + 2, sw + n + 1};
      int first = random.nextInt(2);
      IntStream.of(0, 1, 2, 2, 3, 0).forEach(k -> corners.add(around[(first + k) % 4]));
    }
    return Mesh.ofTriangles(xy, corners.build().toArray());
  }
}
