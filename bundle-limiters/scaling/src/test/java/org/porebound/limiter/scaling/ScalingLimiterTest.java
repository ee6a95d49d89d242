package org.porebound.limiter.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.testkit.SlopeLimiterContract;

class ScalingLimiterTest extends SlopeLimiterContract {
  @Override
  protected Limiter limiter() {
    return new ScalingLimiter();
  }

  @Example
  void shrinksOnlyASlopeThatLeavesTheBounds() {
    double[] values = {1.2, 0.4, 0.8, 0.0, 1.0, 0.3};
    assertThat(limited(RectangleMesh.ofSize(1, 1).build(), values))
        .containsExactly(new double[] {1.0, 0.6, 0.8, 0.0, 1.0, 0.3}, within(1e-15));
  }

  @Example
  void keepsAMeanOutOfBoundsAndDoesNotHideNaN() {
    double[] values = {-0.3, -0.1, 0.1, Double.NaN, 0.5, 0.5};
    double[] limited = limited(RectangleMesh.ofSize(1, 1).build(), values);
    assertThat(limited).startsWith(new double[] {-0.1, -0.1, -0.1}, within(1e-15));
    assertThat(limited[3]).isNaN();
  }
}
