package org.porebound.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.osgi.framework.FrameworkUtil;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.ServiceProperties;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.simulation.Simulation;
import org.porebound.api.solver.LinearSolver;
import org.porebound.api.solver.NonlinearSolver;
import org.porebound.api.solver.NonlinearSystem;
import org.porebound.api.solver.Outcome;
import org.porebound.embed.Porebound;

/**
 * The warm cost for each cell of the residual, the Jacobian and a linear solve, in the middle of
 * the five-spot. It gets at them as any plugin could: by being the run's nonlinear solver. With the
 * paper's flux they are those of the system by vertices, which is opened last.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.CELLS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-XX:+UseTransparentHugePages"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class Kernels {
  static final int CELLS = 6400;

  /** The edge flux. */
  @Param({"penalty", "upwind"})
  public String flux;

  private Porebound porebound;
  private Simulation simulation;
  private NonlinearSystem system;
  private LinearSolver.Session linear;
  private double[] correction;

  static void measure() throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(Kernels.class.getName())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult result : runner.run()) {
      Bench.print(
          "%-8s %-22s %5.0f ns a cell",
          result.getParams().getParam("flux"),
          result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getScore());
    }
  }

  /** Runs the five-spot for two days. */
  @Setup(Level.Trial)
  public void start() {
    porebound = Porebound.start();
    NonlinearSolver newton =
        porebound.service(ServiceCatalog.class).require(NonlinearSolver.class, "newton");
    NonlinearSolver spy =
        (equations, solver, settings, context) -> {
          system = equations;
          linear = solver;
          return newton.open(
              equations, solver, settings.validatedAgainst(newton.settings()), context);
        };
    porebound
        .bundleContext()
        .registerService(
            NonlinearSolver.class,
            spy,
            FrameworkUtil.asDictionary(Map.of(ServiceProperties.NAME, "spy")));
    Case input =
        porebound
            .service(CaseReader.class)
            .read(
                Bench.ROOT.resolve("examples/five-spot.toml"),
                List.of("scheme.flux=" + flux, "solver.nonlinear=spy"));
    simulation =
        porebound
            .simulator()
            .open(
                input.problem(),
                input.options().toBuilder().threads(1).warnings(unused -> {}).build());
    simulation.advanceTo(2 * 86_400);
    correction = new double[system.residual().length];
    // Away from the solution, as most iterates are.
    Arrays.fill(correction, 0.01);
    system.correct(correction);
    system.linearise();
  }

  /** Stops the run and the container. */
  @TearDown(Level.Trial)
  public void stop() {
    simulation.close();
    porebound.close();
  }

  /** The residual alone. */
  @Benchmark
  public double residual() {
    return system.evaluate();
  }

  /** The residual and the Jacobian. */
  @Benchmark
  public double jacobian() {
    return system.linearise();
  }

  /** A solve to 1e-2 with the coarse factors at hand. */
  @Benchmark
  public Outcome solve() {
    return linear.solve(system.residual(), correction, 1e-2);
  }

  /** The same with new coarse factors. */
  @Benchmark
  public Outcome factorAndSolve() {
    linear.reset();
    return solve();
  }
}
