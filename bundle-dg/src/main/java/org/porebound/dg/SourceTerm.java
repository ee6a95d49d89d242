package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.InputException;
import org.porebound.api.model.Field;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/** A phase's source term, τ ∫ q ξ, at the end of a step. */
final class SourceTerm {
  private static final CellRule RULE = CellRule.INTERIOR;

  final int equation;

  /** By cell: the mass added over the step. */
  final double[] mass;

  private final Problem problem;
  private final Field rate;

  SourceTerm(Problem problem, Phase phase, Field rate) {
    this.problem = problem;
    this.rate = rate;
    equation = PhaseFields.equationOf(phase);
    mass = new double[problem.mesh().cellCount()];
  }

  /** Adds to the known mass. It runs on one thread, as a {@link Field} is promised. */
  void add(Balances balances, double time) {
    double[] place = new double[2];
    for (int cell = 0; cell < mass.length; cell++) {
      Triangle triangle = new Triangle(problem.mesh(), cell);
      double weight =
          balances.stepSize * problem.mesh().cellMeasure(cell) * problem.thickness() / 3;
      mass[cell] = 0;
      for (int point = 0; point < 3; point++) {
        triangle.locate(point, RULE.far(), place);
        double added = weight * rate.valueAt(place, time);
        if (!Double.isFinite(added)) {
          throw new InputException(
              "source", "is not finite at " + Arrays.toString(place) + " and t = " + time + " s");
        }
        mass[cell] += added;
        for (int corner = 0; corner < 3; corner++) {
          balances.knownMass[2 * (3 * cell + corner) + equation] +=
              RULE.shape(corner, point) * added;
        }
      }
    }
  }
}
