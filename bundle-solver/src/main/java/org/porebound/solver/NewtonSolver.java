package org.porebound.solver;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.porebound.api.RunContext;
import org.porebound.api.ServiceProperties;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.solver.LinearSolver;
import org.porebound.api.solver.NonlinearSolver;
import org.porebound.api.solver.NonlinearSystem;
import org.porebound.api.solver.Outcome;

/**
 * Newton's method, inexact: each linear solve goes only as far as the step can use. Where the error
 * stops falling, as when an upwind direction flips back and forth, corrections are halved.
 */
@Component(
    property = {
      ServiceProperties.NAME + "=newton",
      ServiceProperties.DESCRIPTION + "=Inexact Newton with damping"
    })
public final class NewtonSolver implements NonlinearSolver {
  private static final double LOOSEST = 0.1;
  private static final double TIGHTEST = 1e-6;
  private static final double MARGIN = 0.3;

  /** A first guess is taken as it is only below this error, or slow change would go unseen. */
  private static final double AT_REST = 1e-6;

  /** An error that has grown by this factor does not come back, and its linear solves are slow. */
  private static final double RUNAWAY = 1e8;

  /**
   * Near its end, an iteration of a system that damps itself leaves about this share of the error.
   */
  private static final double DAMPED_REDUCTION = 0.08;

  private static final double FAR_OFF = 1e4;

  private static final double LEAST_DAMPING = 0.5;
  private static final int LONGEST_CYCLE = 5;
  private static final int UNDAMPED_ITERATIONS = 5;

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.integer("max_iterations", "iterations after which a step is halved")
            .atLeast(1)
            .withDefault(25),
        Setting.number("linear_tolerance", "the most that a linear solve must cut its residual to")
            .atLeast(1e-12)
            .atMost(0.1)
            .withDefault(2e-2));
  }

  @Override
  public Session open(
      NonlinearSystem system, LinearSolver.Session linear, Settings settings, RunContext context) {
    return new Iteration(
        system, linear, settings.integer("max_iterations"), settings.number("linear_tolerance"));
  }

  private static final class Iteration implements Session {
    private final NonlinearSystem system;
    private final LinearSolver.Session linear;
    private final int maxIterations;
    private final double tightest;
    private final double[] correction;

    Iteration(
        NonlinearSystem system, LinearSolver.Session linear, int maxIterations, double tightest) {
      this.system = system;
      this.linear = linear;
      this.maxIterations = maxIterations;
      this.tightest = tightest;
      correction = new double[system.residual().length];
    }

    @Override
    public Outcome solve() {
      double error = system.linearise();
      double firstError = Math.max(error, FAR_OFF);

      double[] history = new double[LONGEST_CYCLE];
      Arrays.fill(history, Double.POSITIVE_INFINITY);
      for (int iteration = 0; ; iteration++) {
        if (error <= (iteration == 0 ? AT_REST : 1)) {
          return Outcome.converged(iteration);
        }
        if (!Double.isFinite(error) || iteration == maxIterations) {
          String reason =
              Double.isFinite(error)
                  ? "Newton's method did not converge in " + iteration + " iterations"
                  : "the equations gave a value that is not finite";
          return Outcome.failed(iteration, reason);
        }
        if (error > RUNAWAY * firstError) {
          return Outcome.failed(iteration, "Newton's method ran away from the solution");
        }
        double tolerance =
            iteration == 0 ? tightest : Math.max(tightest, Math.min(LOOSEST, MARGIN / error));
        tolerance = Math.min(tolerance, harmlessShare());
        boolean damped = system.damp();
        Outcome step = linear.solve(system.residual(), correction, tolerance);

        if (!step.hasConverged()) {
          return Outcome.failed(iteration + 1, step.failure().orElseThrow());
        }
        boolean stalled =
            iteration >= UNDAMPED_ITERATIONS
                && (damped ? isCycle(error, history) : error > 0.8 * history[0]);
        if (stalled) {
          Arrays.setAll(correction, i -> LEAST_DAMPING * correction[i]);
        }
        system.correct(correction);
        System.arraycopy(history, 0, history, 1, history.length - 1);
        history[0] = error;
        error = errorAfter(!stalled && (damped ? error * DAMPED_REDUCTION : error * tolerance) < 1);
      }
    }

    /** A system that damps itself may get worse on its way, but must not come back to one place. */
    private static boolean isCycle(double error, double[] history) {
      for (int period = 2; period <= history.length; period++) {
        if (Math.abs(error - history[period - 1]) < (period == 2 ? 0.2 : 0.02) * error) {
          return true;
        }
      }
      return false;
    }

    private double harmlessShare() {
      double harmless = system.harmlessResidual();
      if (Double.isInfinite(harmless)) {
        return 1;
      }
      double squares = 0;
      for (double value : system.residual()) {
        squares += value * value;
      }
      return Math.max(TIGHTEST, harmless / Math.sqrt(squares));
    }

    /** Spares the Jacobian where this iterate is likely to be the last. */
    private double errorAfter(boolean likelyLast) {
      if (likelyLast) {
        double error = system.evaluate();
        if (error <= 1) {
          return error;
        }
      }
      return system.linearise();
    }
  }
}
