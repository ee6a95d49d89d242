package org.porebound.api.model;

import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;

/** The range checks that the builders share. NaN and infinities pass none of them. */
final class Checks {
  private Checks() {}

  static double finite(String key, double value) {
    return require(true, key, "a finite number", value);
  }

  static double positive(String key, double value) {
    return require(value > 0, key, "a number above 0", value);
  }

  static double notNegative(String key, double value) {
    return require(value >= 0, key, "a number from 0", value);
  }

  static double fraction(String key, double value) {
    return require(value >= 0 && value <= 1, key, "a number from 0 to 1", value);
  }

  static void length(String key, int expected, int found) {
    if (expected != found) {
      throw new InputException(key, "expected " + expected + " values, found " + found);
    }
  }

  static <T> T given(String key, @Nullable T value) {
    if (value == null) {
      throw new InputException(key, "missing");
    }
    return value;
  }

  private static double require(boolean holds, String key, String expected, double value) {
    if (!holds || !Double.isFinite(value)) {
      throw new InputException(key, "expected " + expected + ", found " + value);
    }
    return value;
  }
}
