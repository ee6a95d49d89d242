package org.porebound.sim;

import java.util.List;
import org.porebound.api.Chunks;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.StepSolution;
import org.porebound.api.discretisation.StepStart;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.SimulationException;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.api.solver.Outcome;

/** Takes a state from one accepted step to the next, and keeps the ledger. */
final class Stepper {
  private static final String ADVICE =
      "Check the wells and the boundary values near there: a rate that the rock cannot deliver"
          + " needs a bottom_hole_pressure as its limit. Otherwise try a shorter time.step with"
          + " time.max_step, or the default flux and limiters.";

  private record Start(double time, double size, Fields fields, List<WellControl> wellControls)
      implements StepStart {
    @Override
    public double[] pressure() {
      return fields.pressure();
    }

    @Override
    public double[] saturation() {
      return fields.saturation();
    }
  }

  /** An attempt that converged, with the effort of those that failed before it included. */
  private record Converged(StepPlan plan, Start start, int iterations, Report.Effort effort) {}

  private final Domain domain;
  private final RunEnvironment run;
  private final Scheme scheme;
  private final StepControl control;
  private final Wells wells;
  private final LimiterChain limiters;
  private final BoundsRule boundsRule;
  private final Limiting limiting;
  private final Gauges gauges;
  private boolean warnedOfPressure;

  Stepper(
      Domain domain,
      SimulationOptions options,
      RunEnvironment run,
      Scheme scheme,
      StepControl control,
      Wells wells,
      LimiterChain limiters) {
    this.domain = domain;
    this.run = run;
    this.scheme = scheme;
    this.control = control;
    this.wells = wells;
    this.limiters = limiters;
    Chunks chunks = run.chunks(domain.inner().mesh().cellCount());
    boundsRule = new BoundsRule(domain.inner(), wells.cells());
    limiting = new Limiting(domain, scheme, chunks, options.boundsMode());
    gauges = new Gauges(domain, options.probes(), chunks);
  }

  Moment start() {
    Mesh mesh = domain.inner().mesh();
    Fields fields =
        new Fields(
            new double[mesh.cornerCount()],
            new double[mesh.cornerCount()],
            new double[mesh.cellCount()]);
    scheme.initialise(fields);
    PerPhase mass = scheme.masses(fields.pressure(), fields.saturation());
    Report report =
        new Report(
            0,
            0,
            0,
            new Report.Effort(0, 0, 0, 0),
            new Report.Ledger(mass, PerPhase.ZERO, PerPhase.ZERO),
            limiters.names(),
            wells.atRest(fields.pressure()),
            gauges.read(fields));
    return new Moment(report, control.start(), boundsRule.atStart(fields.saturation()), fields);
  }

  /** Takes a step. The result reuses the moment's arrays, which an exception leaves unchanged. */
  Moment step(Moment now, double maxSize, double until) {
    Report last = now.report();
    Converged converged = solve(now, control.aim(now.plan(), last.time(), maxSize, until));
    double end = converged.plan().target();
    double size = converged.start().size();
    List<Range> bounds = boundsRule.afterStep(now.bounds(), converged.start(), end);

    StepSolution solution = scheme.solution();
    double[] pressure = scheme.ask(solution::pressure);
    double[] saturation = scheme.ask(solution::saturation);
    double unlimitedNonwetting = scheme.mass(Phase.NONWETTING, pressure, saturation);
    Limiting.Result limited =
        limiting.apply(limiters.links(), solution, now.fields(), bounds, run.step());
    PerPhase mass = scheme.masses(pressure, saturation);
    PerPhase inflow = scheme.ask(() -> inflow(solution, limited));
    PerPhase adjustment =
        new PerPhase(limited.wettingAdjustment(), mass.nonwetting() - unlimitedNonwetting);
    List<Report.WellState> wellStates =
        scheme.ask(() -> Wells.afterStep(last.wellStates(), solution, size));
    requireFinite(inflow, wellStates);

    double change = limiting.commit(solution, now.fields());
    Report.Effort effort = converged.effort();
    Report report =
        new Report(
            last.index() + 1,
            end,
            size,
            new Report.Effort(effort.cuts(), effort.newton(), effort.linear(), limited.passes()),
            new Report.Ledger(
                mass,
                last.ledger().inflow().plus(1, inflow),
                last.ledger().adjustment().plus(1, adjustment)),
            limiters.names(),
            wellStates,
            gauges.read(now.fields()));
    StepPlan plan =
        control.accept(converged.plan(), size, effort.cuts(), converged.iterations(), change);
    return new Moment(report, plan, bounds, now.fields());
  }

  /** Returns the moment with fields from outside, whose change of mass counts as inflow. */
  Moment withFields(Moment now, Fields fields) {
    Report last = now.report();
    Report.Ledger was = last.ledger();
    PerPhase mass = scheme.masses(fields.pressure(), fields.saturation());
    Report report =
        new Report(
            last.index(),
            last.time(),
            last.size(),
            last.effort(),
            new Report.Ledger(
                mass, was.inflow().plus(1, mass.plus(-1, was.mass())), was.adjustment()),
            last.limiters(),
            last.wellStates(),
            gauges.read(fields));
    return new Moment(
        report,
        now.plan(),
        boundsRule.withField(now.bounds(), fields.saturation(), last.time()),
        fields);
  }

  /** Takes up the history of an earlier run, so as not to repeat its warning. */
  void recall(List<Report> history) {
    warnedOfPressure = history.stream().skip(1).anyMatch(step -> step.pressureMin() < 0);
  }

  /** Warns the first time that a pressure is negative. */
  void warnOfNegativePressure(Moment now) {
    double least = now.report().pressureMin();
    if (least < 0 && !warnedOfPressure) {
      warnedOfPressure = true;
      double[] pressure = now.fields().pressure();
      int corner = 0;
      while (pressure[corner] != least) {
        corner++;
      }
      run.warn(
          "negative pressure, %s Pa, at %s, at t = %s; the run goes on, but the model does not hold there"
              .formatted(
                  Words.rounded(least, 4),
                  domain.place(corner / domain.inner().mesh().cornersPerCell()),
                  Words.time(now.report().time())));
    }
  }

  private Converged solve(Moment now, StepPlan aimed) {
    double time = now.report().time();
    double scheduleTime = control.scheduleTime(time);
    List<WellControl> controls = wells.controlsAt(scheduleTime);
    StepPlan plan = aimed;
    scheme.beginCount();
    for (int cuts = 0; ; cuts++) {
      Start start = new Start(scheduleTime, plan.target() - time, now.fields(), controls);
      Outcome outcome = scheme.attempt(start);
      if (outcome.hasConverged()) {
        return new Converged(plan, start, outcome.iterations(), scheme.effort(cuts));
      }
      plan = control.halve(plan, time).orElseThrow(() -> giveUp(start, outcome));
    }
  }

  private static PerPhase inflow(StepSolution solution, Limiting.Result limited) {
    PerPhase boundary =
        new PerPhase(limited.wettingInflow(), solution.boundaryInflow(Phase.NONWETTING));
    return PerPhase.from(solution::sourceInflow).plus(1, boundary);
  }

  private void requireFinite(PerPhase inflow, List<Report.WellState> wellStates) {
    if (!inflow.isFinite()) {
      throw scheme.notFinite("the inflow");
    }
    for (Report.WellState well : wellStates) {
      if (!well.rates().isFinite() || !Double.isFinite(well.bottomHolePressure())) {
        throw scheme.notFinite("the well \"" + well.name() + "\"");
      }
    }
  }

  private SimulationException giveUp(StepStart start, Outcome outcome) {
    DiscreteModel.Trouble trouble = scheme.trouble();
    String where =
        scheme.ask(
            () ->
                "The %s phase is furthest from balance at %s: %s."
                    .formatted(
                        Words.phase(trouble.phase()),
                        domain.place(trouble.cell()),
                        trouble.description()));
    return new SimulationException(
        SimulationException.Reason.SOLVER_GAVE_UP,
        "the solver gave up at t = %s, in step %s, with the step cut to %s s: %s.\n%s\n%s"
            .formatted(
                Words.time(start.time()),
                run.step(),
                Words.rounded(start.size(), 3),
                outcome.failure().orElseThrow(),
                where,
                ADVICE),
        null);
  }
}
