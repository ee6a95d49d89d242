package org.porebound.acceptance.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.porebound.api.model.Problem;
import org.porebound.api.simulation.Simulation;

/** The five-spot example at half its resolution, after four days. */
class RipplesTest {
  @Test
  void withThePapersFluxVertexSmoothDampsAsVertexDoesAndScalingDoesNot() {
    double vertex = highestRipple("penalty", "flux vertex");
    assertThat(highestRipple("penalty", "flux vertex-smooth")).isLessThan(1.1 * vertex);
    assertThat(highestRipple("penalty", "flux scaling")).isGreaterThan(3 * vertex);
  }

  @Test
  void withTheUpwindFluxVertexSmoothLeavesNone() {
    assertThat(highestRipple("upwind", "flux vertex-smooth")).isLessThan(1e-3);
  }

  private static double highestRipple(String flux, String limiters) {
    try (Simulation simulation =
        Schemes.openExample(
            "five-spot", flux, limiters, "mesh.rectangle.cells=[20, 20]", "time.step=0.1 day")) {
      simulation.advanceTo(4 * 86_400);
      Problem problem = simulation.problem();
      int[] injector = problem.wells().get(0).cells();
      return Arrays.stream(Ripples.heights(problem.mesh(), simulation.saturation(), injector))
          .max()
          .orElseThrow();
    }
  }
}
