package org.porebound.sim;

import java.util.List;

/**
 * All that later steps depend on, once the solvers have dropped their caches.
 *
 * @param bounds those of the saturation, for each rock type
 */
public record Moment(Report report, StepPlan plan, List<Range> bounds, Fields fields) {
  Moment with(Fields other) {
    return new Moment(report, plan, bounds, other);
  }
}
