package org.porebound.acceptance.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.porebound.acceptance.physics.Setups.DAY;
import static org.porebound.acceptance.physics.Setups.compressible;
import static org.porebound.acceptance.physics.Setups.crossed;
import static org.porebound.acceptance.physics.Setups.flooded;
import static org.porebound.acceptance.physics.Setups.incompressible;
import static org.porebound.acceptance.physics.Setups.open;
import static org.porebound.acceptance.physics.Setups.rock;
import static org.porebound.acceptance.physics.Setups.runSoundly;
import static org.porebound.acceptance.physics.Setups.spread;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.porebound.acceptance.support.Product;
import org.porebound.api.RunContext;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.ServiceChoice;
import org.porebound.api.ServiceProperties;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.Discretisation;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.Simulation;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.api.simulation.TimeControl;
import org.porebound.api.solver.NonlinearSystem;

/** The paper's flux is solved by vertices where it can be. That must not change the answer. */
class ReducedSystemTest {
  private static final double TOLERANCE = 1e-4;
  private static final int STEPS = 20;

  private final Mesh mesh = crossed(100, 30, 10, 3);

  @Test
  void aFloodWithGravityNeverNeedsTheWholeSystem() {
    Problem.Builder problem = flooded(compressible(mesh), mesh, 0.85).gravity(0, -9.81);
    assertThat(shareOfStepsByTheWhole(problem, 100, 0.1 * DAY)).isZero();
  }

  @Test
  void norDoWellsInSealedRigidRock() {
    Problem.Builder problem =
        incompressible(mesh)
            .well(spread("I", 0, WellControl.inject(Phase.WETTING).withRate(1e-4)))
            .well(spread("P", mesh.cellCount() - 1, WellControl.produce().withRate(1e-4)));
    assertThat(shareOfStepsByTheWhole(problem, 100, 0.1 * DAY)).isZero();
  }

  @Test
  void stepsSoShortThatStorageOutweighsThePenaltyFallBackOnIt() {
    Problem.Builder problem = flooded(compressible(mesh), mesh, 0.85);
    assertThat(shareOfStepsByTheWhole(problem, 100, 10)).isPositive();
  }

  @Test
  void aPenaltyThatLetsThePressureJumpAlwaysTakesIt() {
    Problem.Builder problem =
        flooded(compressible(mesh).rock(rock(mesh).permeability(1e-10).build()), mesh, 0.85);
    assertThat(shareOfStepsByTheWhole(problem, 10, 0.001 * DAY)).isOne();
  }

  /** Runs with the reduced system and without, and holds the two results against each other. */
  private static double shareOfStepsByTheWhole(Problem.Builder problem, double sigma, double step) {
    Watcher reduced = new Watcher(true);
    Watcher whole = new Watcher(false);
    Fields found = run(reduced, problem, sigma, step);
    Fields expected = run(whole, problem, sigma, step);
    assertThat(whole.stepsByWhole).isEqualTo(whole.steps);
    assertThat(found.saturation()).containsExactly(expected.saturation(), within(10 * TOLERANCE));
    assertThat(found.pressure()).containsExactly(expected.pressure(), within(1e6 * TOLERANCE));
    return (double) reduced.stepsByWhole / reduced.steps;
  }

  private static Fields run(Watcher watcher, Problem.Builder problem, double sigma, double step) {
    ServiceRegistration<Discretisation> registration =
        Product.porebound()
            .bundleContext()
            .registerService(
                Discretisation.class,
                watcher,
                FrameworkUtil.asDictionary(Map.of(ServiceProperties.NAME, "watched")));
    Settings scheme =
        Settings.of(Map.of("flux", "penalty", "penalty", sigma, "tolerance", TOLERANCE));
    SimulationOptions.Builder options =
        SimulationOptions.builder(TimeControl.of(STEPS * step, step))
            .discretisation(ServiceChoice.of("watched", scheme))
            .warnings(unused -> {});
    try (Simulation simulation = open(problem, options)) {
      runSoundly(simulation);
      return new Fields(simulation.pressure(), simulation.saturation());
    } finally {
      registration.unregister();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
  private record Fields(double[] pressure, double[] saturation) {}

  /** The stock scheme, with each converged step put to the whole system's test. */
  private static final class Watcher implements Discretisation {
    private final Discretisation stock =
        Product.service(ServiceCatalog.class).require(Discretisation.class, "dg");
    private final boolean offersReduced;
    private boolean wholeWasCorrected;
    int steps;
    int stepsByWhole;

    Watcher(boolean offersReduced) {
      this.offersReduced = offersReduced;
    }

    @Override
    public List<Setting> settings() {
      return stock.settings();
    }

    @Override
    public DiscreteModel open(Problem problem, Settings settings, RunContext context) {
      DiscreteModel model = stock.open(problem, settings, context);
      NonlinearSystem system =
          proxy(
              NonlinearSystem.class,
              (self, method, arguments) -> {
                wholeWasCorrected |= method.getName().equals("correct");
                return method.invoke(model.system(), arguments);
              });
      return proxy(
          DiscreteModel.class,
          (self, method, arguments) -> {
            if (method.getName().equals("finishStep")) {
              assertThat(model.system().evaluate()).isLessThanOrEqualTo(1);
              steps++;
              stepsByWhole += wholeWasCorrected ? 1 : 0;
              wholeWasCorrected = false;
            }
            return switch (method.getName()) {
              case "system" -> system;
              case "reducedSystem" -> model.reducedSystem().filter(unused -> offersReduced);
              default -> method.invoke(model, arguments);
            };
          });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
      return type.cast(
          Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
  }
}
