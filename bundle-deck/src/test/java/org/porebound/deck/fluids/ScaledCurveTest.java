package org.porebound.deck.fluids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScaledCurveTest {
  private static final LinearTable TABLE =
      new LinearTable(
          new double[] {0.1, 0.2, 0.45, 0.6, 0.7, 1}, new double[] {0, 0, 0.1, 0.35, 0.4, 1});
  private static final ScaledCurve.Anchors OF_TABLE = new ScaledCurve.Anchors(0.2, 0.65, 1);
  private static final ScaledCurve.Anchors OF_CELL = new ScaledCurve.Anchors(0.27, 0.8, 0.95);

  static Stream<ScaledCurve> curves() {
    return Stream.of(
            ScaledCurve.of(TABLE),
            ScaledCurve.byTwoPoints(TABLE, OF_TABLE, OF_CELL).times(0.7),
            ScaledCurve.byThreePoints(TABLE, OF_TABLE, OF_CELL).times(0.5, 0.9))
        .flatMap(curve -> Stream.of(curve, curve.along(1, -1), curve.along(-0.05, 0.8)));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void isStraightBetweenItsKnotsAndLevelBeyondThem(ScaledCurve curve) {
    double[] knots = curve.knots();

    assertThat(knots).isSorted().doesNotHaveDuplicates();
    assertThat(curve.value(-1)).isEqualTo(curve.value(knots[0]));
    assertThat(curve.value(2)).isEqualTo(curve.value(knots[knots.length - 1]));
    for (int i = 1; i < knots.length; i++) {
      for (double share : new double[] {0.1, 0.5, 0.9}) {
        assertThat(curve.value((1 - share) * knots[i - 1] + share * knots[i]))
            .isCloseTo(
                (1 - share) * curve.value(knots[i - 1]) + share * curve.value(knots[i]),
                within(1e-14));
      }
    }
  }
}
