package org.porebound.dg.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porebound.api.law.Curve;
import org.porebound.api.law.RelativePermeability;

class PermeabilityCurvesTest {
  // The rows of the two tables differ, and some crowd into one bucket.
  private static final Table WETTING =
      new Table(
          new double[] {0.1, 0.2, 0.2001, 0.2002, 0.6, 0.9},
          new double[] {0, 0, 0.01, 0.011, 0.3, 0.7});
  private static final Table NONWETTING =
      new Table(new double[] {0.1, 0.45, 1 - 0.4, 0.85, 1}, new double[] {0.8, 0.2, 0.1, 0, 0});

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheValuesAndSlopesOfBothCurves(boolean tabulate) {
    PermeabilityCurves curves =
        new PermeabilityCurves(RelativePermeability.of(WETTING, NONWETTING), tabulate);
    Random random = new Random(1);
    for (double s :
        DoubleStream.concat(random.doubles(2000, -1, 2), random.doubles(100, 0.1999, 0.2003))
            .toArray()) {
      Tangents kr = curves.tangentsAt(s, new Tangents());
      assertThat(
              new double[] {
                kr.wetting(s), kr.wettingSlope(), kr.nonwetting(s), kr.nonwettingSlope()
              })
          .containsExactly(
              new double[] {
                WETTING.value(s), WETTING.slope(s), NONWETTING.value(s), NONWETTING.slope(s)
              },
              within(1e-14));
    }
  }

  @Test
  void stopsEachPhaseExactlyAtItsEndAndKeepsItsSlopeThere() {
    PermeabilityCurves curves =
        new PermeabilityCurves(RelativePermeability.of(WETTING, NONWETTING), true);
    Tangents dry = curves.tangentsAt(0.2, new Tangents());
    Tangents wet = curves.tangentsAt(0.85, new Tangents());

    assertThat(dry.wetting(0.2)).isZero();
    assertThat(dry.wettingSlope()).isCloseTo(100, within(1e-6));
    assertThat(wet.nonwetting(0.85)).isZero();
    assertThat(wet.nonwettingSlope()).isCloseTo(-0.4, within(1e-12));
  }

  @Test
  void passesOnWhatIsNoNumber() {
    PermeabilityCurves curves =
        new PermeabilityCurves(RelativePermeability.of(WETTING, NONWETTING), true);

    assertThat(curves.valuesAt(Double.NaN, new Tangents()).wetting(Double.NaN)).isNaN();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Table(double[] knots, double[] values) implements Curve {
    @Override
    public double value(double s) {
      int row = 0;
      while (row + 1 < knots.length && s >= knots[row + 1]) {
        row++;
      }
      return values[row] + slope(s) * (s - knots[row]);
    }

    @Override
    public double slope(double s) {
      for (int i = 1; i < knots.length; i++) {
        if (s >= knots[i - 1] && s < knots[i]) {
          return (values[i] - values[i - 1]) / (knots[i] - knots[i - 1]);
        }
      }
      return 0;
    }
  }
}
