package org.porebound.limiter.barthjespersen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.testkit.SlopeLimiterContract;

class BarthJespersenLimiterTest extends SlopeLimiterContract {
  @Override
  protected Limiter limiter() {
    return new BarthJespersenLimiter();
  }

  @Example
  void looksAcrossFacesAndNoFurther() {
    // The first cell shares faces with the second and the last, and only a vertex with the third.
    double[] values = {0.2, 0.5, 0.8, 0.1, 0.1, 0.1, 0.9, 0.9, 0.9, 0.6, 0.6, 0.6};
    Mesh mesh = RectangleMesh.ofSize(1, 1).pattern(RectangleMesh.Pattern.CROSSED).build();
    assertThat(limited(mesh, values)).startsWith(new double[] {0.4, 0.5, 0.6}, within(1e-15));
  }
}
