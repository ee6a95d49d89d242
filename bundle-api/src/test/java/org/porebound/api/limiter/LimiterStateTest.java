package org.porebound.api.limiter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.porebound.api.mesh.RectangleMesh;

class LimiterStateTest {
  @Test
  void refusesBoundsThatAreMissingReversedOrTooFew() {
    LimiterState.Builder state =
        LimiterState.builder(RectangleMesh.ofSize(1, 1).build(), new double[6]);

    assertThatThrownBy(state::build).hasMessage("bounds: missing");
    assertThatThrownBy(() -> state.bounds(1, 0)).hasMessageContaining("found 1.0 and 0.0");
    assertThatThrownBy(() -> state.bounds(new double[1], new double[1]))
        .hasMessageContaining("expected 2 values");
  }
}
