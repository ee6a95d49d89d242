package org.porebound.dg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.RunContext;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.ReducedSystem;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.solver.NonlinearSystem;

/** The scheme at work for one run. */
final class DgModel implements DiscreteModel {
  private final Problem problem;
  private final RunContext context;
  private final Assembler assembler;
  private final StepEquations equations;
  private final Optional<ContinuousSystem> continuous;
  private final ConvergedStep converged;

  /** The non-wetting pressure of the fields last weighed; empty with no capillarity. */
  private final double[] weighedPressure;

  DgModel(Problem problem, Scheme scheme, RunContext context) {
    this.problem = problem;
    this.context = context;
    assembler = new Assembler(problem, scheme, context);
    equations = new StepEquations(assembler);
    continuous = ContinuousSystem.of(equations, assembler);
    converged = new ConvergedStep(assembler);
    weighedPressure = new double[assembler.state.nonwetting.pressureSlope.length];
  }

  @Override
  public void initialise(double[] pressure, double[] saturation) {
    InitialState initial = new InitialState(problem);
    initial.pressure(pressure, equations.safeguards().vacuum());
    int tamed = initial.saturation(saturation);
    if (tamed > 0) {
      context.warn(
          "the projection of the initial saturation overshot its bounds in "
              + tamed
              + " cells; their slopes were reduced and their means kept");
    }
    double typical = Arrays.stream(pressure).average().orElseThrow();
    assembler.scaleForPressure(typical);
    rehearseSchedules(pressure, saturation);
  }

  /** Meets each scheduled condition once, so that one which cannot be met is refused now. */
  private void rehearseSchedules(double[] pressure, double[] saturation) {
    SortedSet<Double> times = new TreeSet<>(List.of(0.0));
    problem.wells().forEach(well -> times.addAll(well.schedule().changeTimes()));
    problem.boundaries().forEach(boundary -> times.addAll(boundary.schedule().changeTimes()));
    for (double time : times) {
      double instant = 1e-9 * Math.max(1, time);
      if (equations.needsBalancedRates()) {
        equations.begin(ScheduledStart.of(problem, time, instant, pressure, saturation));
      } else {
        assembler.boundary.forEach(face -> face.evaluate(time, time + instant));
      }
    }
  }

  @Override
  public NonlinearSystem system() {
    return equations;
  }

  @Override
  public Optional<ReducedSystem> reducedSystem() {
    return continuous.map(ReducedSystem.class::cast);
  }

  @Override
  public void beginStep(StepStart start) {
    equations.begin(start);
  }

  @Override
  public StepSolution finishStep() {
    equations.accept();
    converged.collect();
    return converged;
  }

  @Override
  public Trouble trouble() {
    return equations.trouble();
  }

  @Override
  public void reset() {
    equations.forgetEarlierSteps();
    continuous.ifPresent(ContinuousSystem::reset);
  }

  @Override
  public double mass(Phase phase, double[] pressure, double[] saturation) {
    PhaseFields fields = assembler.state.of(phase);
    int[] rockType = assembler.cells.rockType;
    List<Double> partial =
        assembler.cellChunks.map(
            (from, to) -> {
              StorageTerm storage = new StorageTerm(assembler.cells, assembler.scheme.storage());
              double sum = 0;
              for (int cell = from; cell < to; cell++) {
                for (int i = 3 * cell; fields.capillary && i < 3 * cell + 3; i++) {
                  weighedPressure[i] =
                      pressure[i] + fields.capillaryPressure[rockType[cell]].value(saturation[i]);
                }
                storage.visit(
                    fields,
                    cell,
                    pressure,
                    fields.capillary ? weighedPressure : pressure,
                    saturation);
                sum += storage.cellMass();
              }
              return sum;
            });
    return partial.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** u = −λw K (∇P − ρw g), at each cell's mean pressure and saturation. */
  @Override
  public double[] wettingVelocity(double[] pressure, double[] saturation) {
    PhaseFields water = assembler.state.wetting;
    Vector2D gravity = Vector2D.of(problem.gravity());
    double[] velocity = new double[2 * assembler.cells.count];
    assembler.cellChunks.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            Triangle triangle = new Triangle(problem.mesh(), cell);
            double base = pressure[3 * cell];
            Vector2D force =
                gravity
                    .multiply(water.density(CellRule.mean(pressure, cell)))
                    .subtract(pressure[3 * cell + 1] - base, triangle.gradient(1))
                    .subtract(pressure[3 * cell + 2] - base, triangle.gradient(2));
            double mobility =
                water.mobility(assembler.cells.rockType[cell], CellRule.mean(saturation, cell));
            Vector2D flow = Tensor.permeability(problem.rock(), cell).times(force);
            velocity[2 * cell] = mobility * flow.getX();
            velocity[2 * cell + 1] = mobility * flow.getY();
          }
        });
    return velocity;
  }
}
