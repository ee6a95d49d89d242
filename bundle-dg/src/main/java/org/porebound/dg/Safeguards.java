package org.porebound.dg;

import java.util.Arrays;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/**
 * Cuts back a change of the unknowns that is too large to be trusted.
 *
 * @param vacuum the highest pressure at which a density or a porosity vanishes, or −∞
 */
record Safeguards(double vacuum) {
  private static final double LARGEST_SATURATION_CHANGE = 0.2;
  private static final double WAY_TO_VACUUM = 0.8;

  static Safeguards of(Problem problem, CellGeometry cells) {
    double softest = Arrays.stream(cells.rockCompressibility).max().orElseThrow();
    for (Phase phase : Phase.values()) {
      softest = Math.max(softest, problem.fluid(phase).compressibility());
    }
    return new Safeguards(-1 / softest);
  }

  /** Returns the change to make, of one asked for. */
  double pressureChange(double from, double change) {
    double least = WAY_TO_VACUUM * (vacuum - from);
    return change < least ? least : change;
  }

  static double saturationChange(double change) {
    double most = LARGEST_SATURATION_CHANGE;
    return change > most ? most : change < -most ? -most : change;
  }

  /** Tells whether some density or porosity has lost 99% of its value at zero pressure. */
  boolean isNearVacuum(double pressure) {
    return pressure < 0.99 * vacuum;
  }
}
