package org.porebound.limiter.scaling;

import org.porebound.limiter.common.LocalRange;

/** Allows any value, so that only the bounds limit a slope. */
final class WholeRange implements LocalRange {
  @Override
  public void update(double[] means, int[] zones) {}

  @Override
  public double least(int cell, int corner) {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double greatest(int cell, int corner) {
    return Double.POSITIVE_INFINITY;
  }
}
