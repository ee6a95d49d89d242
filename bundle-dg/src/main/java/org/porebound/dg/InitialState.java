package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.InputException;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Field;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Problem;

/** The fields at time 0: corner values as given, or the L² projections of functions. */
final class InitialState {
  // Dunavant's six-point rule, exact to degree 4: the two equal barycentric coordinates and the
  // weight of each of its two orbits.
  private static final double[] EQUAL = {0.445948490915965, 0.091576213509771};
  private static final double[] WEIGHT = {0.223381589678011, 0.109951743655322};

  private final Problem problem;
  private final Mesh mesh;
  private final double[] place = new double[2];

  // The range of the function last projected, over all its samples.
  private double least;
  private double greatest;

  InitialState(Problem problem) {
    this.problem = problem;
    mesh = problem.mesh();
  }

  /** Fills in the pressure, which must lie above the one at which a density vanishes. */
  void pressure(double[] pressure, double vacuum) {
    fill(problem.initialPressure(), pressure);
    for (int corner = 0; corner < pressure.length; corner++) {
      if (!(pressure[corner] > vacuum && Double.isFinite(pressure[corner]))) {
        String expected = "a finite pressure at which densities and porosity are positive";
        throw refusal("initial.pressure", expected, pressure[corner], corner / 3);
      }
    }
  }

  /** Fills in the saturation, and returns in how many cells its projection had to be tamed. */
  int saturation(double[] saturation) {
    fill(problem.initialSaturation(), saturation);
    int tamed = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      if (problem.initialSaturation().function().isPresent()) {
        MobileRange range = problem.rock().type(cell).range();
        double lower = Math.min(least, range.lower());
        tamed += shrinkInto(saturation, cell, lower, Math.max(greatest, range.upper())) ? 1 : 0;
      }
      for (int corner = 3 * cell; corner < 3 * cell + 3; corner++) {
        if (!(saturation[corner] >= 0 && saturation[corner] <= 1)) {
          throw refusal("initial.saturation", "a number from 0 to 1", saturation[corner], cell);
        }
      }
    }
    return tamed;
  }

  private void fill(InitialField field, double[] values) {
    least = Double.POSITIVE_INFINITY;
    greatest = Double.NEGATIVE_INFINITY;
    field.cornerValues().ifPresent(given -> System.arraycopy(given, 0, values, 0, values.length));
    field
        .function()
        .ifPresent(
            function -> {
              for (int cell = 0; cell < mesh.cellCount(); cell++) {
                project(function, cell, values);
              }
            });
  }

  /**
   * With m_i = mean(f N_i), the projection's corner values are 12 m_i − 3 Σ m. It is the difference
   * from the centroid's value that is projected, so that a constant comes out exactly.
   */
  private void project(Field function, int cell, double[] values) {
    Triangle triangle = new Triangle(mesh, cell);
    double centre = sample(function, triangle, 0, 1.0 / 3);
    double[] moments = new double[3];
    for (int towards = 0; towards < 3; towards++) {
      sample(function, triangle, towards, 0);
      for (int orbit = 0; orbit < EQUAL.length; orbit++) {
        double equal = EQUAL[orbit];
        double weighted = WEIGHT[orbit] * (sample(function, triangle, towards, equal) - centre);
        for (int corner = 0; corner < 3; corner++) {
          moments[corner] += weighted * (corner == towards ? 1 - 2 * equal : equal);
        }
      }
    }
    for (int corner = 0; corner < 3; corner++) {
      values[3 * cell + corner] = centre + (12 * moments[corner] - 9 * CellRule.mean(moments, 0));
    }
  }

  private double sample(Field function, Triangle triangle, int towards, double onOthers) {
    triangle.locate(towards, onOthers, place);
    double value = function.valueAt(place, 0);
    least = value < least ? value : least;
    greatest = value > greatest ? value : greatest;
    return value;
  }

  /**
   * Shrinks a cell's slope until its corners lie in a range, and tells if that was more than
   * rounding.
   */
  private static boolean shrinkInto(double[] values, int cell, double lower, double upper) {
    double mean = CellRule.mean(values, cell);
    double factor = 1;
    double overshoot = 0;
    for (int corner = 3 * cell; corner < 3 * cell + 3; corner++) {
      double allowed = Math.max(lower, Math.min(upper, values[corner]));
      if (allowed != values[corner]) {
        factor = Math.min(factor, Math.max(0, (allowed - mean) / (values[corner] - mean)));
        overshoot = Math.max(overshoot, Math.abs(values[corner] - allowed));
      }
    }
    for (int corner = 3 * cell; overshoot > 0 && corner < 3 * cell + 3; corner++) {
      values[corner] = Math.max(lower, Math.min(upper, mean + factor * (values[corner] - mean)));
    }
    return overshoot > 1e-12;
  }

  private InputException refusal(String key, String expected, double found, int cell) {
    return new InputException(
        key,
        "expected "
            + expected
            + ", found "
            + found
            + " near "
            + Arrays.toString(mesh.centroid(cell)));
  }
}
