package org.porebound.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of a field at the start: a function to project, or corner values. Immutable. */
public final class InitialField {
  private final @Nullable Field function;
  private final double @Nullable [] cornerValues;

  private InitialField(@Nullable Field function, double @Nullable [] cornerValues) {
    this.function = function;
    this.cornerValues = cornerValues;
  }

  /** Returns one value everywhere. */
  public static InitialField uniform(double value) {
    return of(Field.constant(value));
  }

  /** Returns the L² projection of a function at time 0. */
  public static InitialField of(Field function) {
    return new InitialField(function, null);
  }

  /** Returns these values at the corners of each cell, taken as they are. */
  public static InitialField atCorners(double[] values) {
    return new InitialField(null, values.clone());
  }

  /** Returns the function, unless corner values were given. */
  public Optional<Field> function() {
    return Optional.ofNullable(function);
  }

  /** Returns a copy of the corner values, unless a function was given. */
  public Optional<double[]> cornerValues() {
    return Optional.ofNullable(cornerValues).map(double[]::clone);
  }
}
