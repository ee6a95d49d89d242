package org.porebound.example.advection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RotatingDiscTest {
  @Test
  void plainDgLeavesTheBounds() {
    assertThat(Arrays.stream(RotatingDisc.afterOneTurn(List.of())))
        .anyMatch(u -> u < -0.01)
        .anyMatch(u -> u > 1.01);
  }

  @Test
  void withLimitersTheDiscComesBackWithinBoundsAndWhole() {
    double[] start = RotatingDisc.disc();
    double[] end = RotatingDisc.afterOneTurn(RotatingDisc.limiters());
    double mass = Arrays.stream(start).sum();
    assertThat(Arrays.stream(end)).allMatch(u -> u > -1e-14 && u < 1 + 1e-14);
    assertThat(Arrays.stream(end).sum()).isCloseTo(mass, withinPercentage(0.01));
    double inPlace = IntStream.range(0, end.length).mapToDouble(i -> start[i] * end[i]).sum();
    assertThat(inPlace).isGreaterThan(0.8 * mass);
  }
}
