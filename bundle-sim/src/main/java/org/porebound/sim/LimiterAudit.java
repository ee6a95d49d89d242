package org.porebound.sim;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.limiter.LimiterState;

/**
 * One pass over the cells after a limiter has run: it holds the limiter to its guarantees, applies
 * strict bounds, and sums the mass that either has added.
 */
final class LimiterAudit {
  /** What rounding may do to a saturation, over many passes of a limiter. */
  private static final double TOLERANCE = 1e-9;

  /** What rounding may do to a mean that was set to its bound. */
  private static final double ON_BOUND = 1e-13;

  /** The mass added to some cells in kg, unless one of them shows a fault. */
  record Finding(double added, int cell, @Nullable String fault) {}

  private final LimiterState state;
  private final CellFluxes fluxes;
  private final double[] masses;
  private final int corners;
  private final boolean keepsMass;
  private final boolean balancesFluxes;
  private final boolean boundsMeans;
  private final boolean boundsCorners;
  private final boolean strict;

  /**
   * Prepares the pass.
   *
   * @param masses each cell's mass before the limiter, which the pass brings up to date
   * @param strict whether what still lies outside the bounds is to be set to them
   */
  LimiterAudit(
      LimiterState state,
      Set<Limiter.Guarantee> guarantees,
      CellFluxes fluxes,
      double[] masses,
      boolean strict) {
    this.state = state;
    this.fluxes = fluxes;
    this.masses = masses;
    this.strict = strict;
    corners = state.values().length / masses.length;
    keepsMass = guarantees.contains(Limiter.Guarantee.KEEPS_CELL_MASS);
    balancesFluxes = guarantees.contains(Limiter.Guarantee.BALANCES_FLUXES);
    boundsMeans = guarantees.contains(Limiter.Guarantee.BOUNDS_MEANS);
    boundsCorners = guarantees.contains(Limiter.Guarantee.BOUNDS_CORNERS);
  }

  Finding of(int from, int to) {
    double added = 0;
    for (int cell = from; cell < to; cell++) {
      double mass = state.mass(cell);
      double capacity = state.capacity(cell);
      String fault = conservationFault(cell, mass, capacity);
      if (fault == null) {
        fault = boundsFault(cell, mass / capacity, capacity);
      }
      if (fault != null) {
        return new Finding(0, cell, fault);
      }
      if (!keepsMass && !balancesFluxes) {
        added += mass - masses[cell];
      }
      masses[cell] = strict && enforceBounds(cell, mass / capacity) ? state.mass(cell) : mass;
      added += masses[cell] - mass;
    }
    return new Finding(added, from, null);
  }

  private @Nullable String conservationFault(int cell, double mass, double capacity) {
    if (!Double.isFinite(mass)) {
      return "returned NaN or infinity";
    }
    if (keepsMass && Math.abs(mass - masses[cell]) > TOLERANCE * (capacity + Math.abs(mass))) {
      return broke(Limiter.Guarantee.KEEPS_CELL_MASS, "a mass in kg", mass, masses[cell]);
    }
    if (balancesFluxes) {
      double balanced = fluxes.massAfter(state, cell);
      double error = Math.abs(mass - balanced);
      if (!(error <= TOLERANCE * capacity)
          && !(error <= TOLERANCE * (capacity + Math.abs(mass) + fluxes.traffic(state, cell)))) {
        return broke(Limiter.Guarantee.BALANCES_FLUXES, "a mass in kg", mass, balanced);
      }
    }
    return null;
  }

  private @Nullable String boundsFault(int cell, double mean, double capacity) {
    double excess = excess(cell, mean);
    if (boundsMeans
        && excess > TOLERANCE
        && excess > excess(cell, state.massBeforeFluxes()[cell] / capacity) + TOLERANCE) {
      return broke(Limiter.Guarantee.BOUNDS_MEANS, "a mean", mean, nearest(cell, mean));
    }
    if (boundsCorners && excess == 0) {
      for (int i = corners * cell; i < corners * (cell + 1); i++) {
        double value = state.values()[i];
        if (excess(cell, value) > TOLERANCE) {
          return broke(Limiter.Guarantee.BOUNDS_CORNERS, "a corner", value, nearest(cell, value));
        }
      }
    }
    return null;
  }

  /** Shifts a mean onto its bound, and trims corners that rounding left outside. */
  private boolean enforceBounds(int cell, double mean) {
    double[] values = state.values();
    double shift = boundsMeans ? nearest(cell, mean) - mean : 0;
    boolean trim = boundsCorners && excess(cell, mean + shift) <= ON_BOUND;
    boolean changed = false;
    for (int i = corners * cell; (trim || shift != 0) && i < corners * (cell + 1); i++) {
      double shifted = values[i] + shift;
      double value = trim ? nearest(cell, shifted) : shifted;
      changed |= value != values[i];
      values[i] = value;
    }
    return changed;
  }

  private double nearest(int cell, double value) {
    double lower = state.lowerBounds()[cell];
    double upper = state.upperBounds()[cell];
    return value < lower ? lower : value > upper ? upper : value;
  }

  private double excess(int cell, double value) {
    return Math.abs(value - nearest(cell, value));
  }

  private static String broke(
      Limiter.Guarantee guarantee, String what, double found, double allowed) {
    return "broke its guarantee %s, with %s of %s in place of %s"
        .formatted(guarantee, what, Words.number(found), Words.number(allowed));
  }
}
