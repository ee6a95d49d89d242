package org.porebound.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.cases.ConvergenceStudy;

class NumbersTest {
  private record Errors(double saturation, double pressure) implements ConvergenceStudy.Errors {}

  @ParameterizedTest
  @CsvSource({"0,0", "0.15,0.15", "1200,1200", "999999,1e6", "-1.2345e-9,-1.23e-9", "NaN,NaN"})
  void numbersAreShort(double value, String text) {
    assertThat(Text.number(value, 3)).isEqualTo(text);
  }

  @Test
  void aRateIsTheOrderOfTheFallInError() {
    ConvergenceTable table = new ConvergenceTable();
    table.add(2, new Errors(0.4, 8), Optional.of(new Errors(1, 1)));

    String line = table.add(4, new Errors(0.1, 4), Optional.of(new Errors(0.125, 1)));

    assertThat(line.strip().replaceAll(" +", " "))
        .isEqualTo("4 1.000e-01 2.00 1.250e-01 3.00 4.000e+00 1.00 1.000e+00 0.00");
    assertThat(table.csv()).isEqualTo("n,saturation_error,pressure_error\n2,0.4,8.0\n4,0.1,4.0\n");
  }
}
