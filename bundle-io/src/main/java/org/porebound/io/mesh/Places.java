package org.porebound.io.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;

/** Words points for messages, with enough digits for map coordinates and none of the noise. */
final class Places {
  private static final MathContext DIGITS = new MathContext(10);

  private Places() {}

  static String of(double... coordinates) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (double coordinate : coordinates) {
      text.add(number(coordinate));
    }
    return text.toString();
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
