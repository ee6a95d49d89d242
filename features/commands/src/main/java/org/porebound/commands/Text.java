package org.porebound.commands;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
final class Text {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;
  private static final double YEAR = 365.25 * DAY;

  private Text() {}

  /** Rounds to some significant digits, with an exponent only for the very small or large. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns such as "2.5 of 10 days", in a unit that suits the end time. */
  static String timeOf(double time, double end) {
    if (end >= 3 * YEAR) {
      return share(time, end, YEAR, "years");
    }
    if (end >= 2 * DAY) {
      return share(time, end, DAY, "days");
    }
    return end >= 2 * HOUR ? share(time, end, HOUR, "hours") : share(time, end, 1, "s");
  }

  /** Returns a span of wall time as m:ss or h:mm:ss. */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < HOUR
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static String share(double time, double end, double unit, String name) {
    return number(time / unit, 4) + " of " + number(end / unit, 4) + " " + name;
  }
}
