package org.porebound.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Declares one key of a service's settings. A key is required until it is given a default or made
 * optional. Immutable: each method that refines a setting returns a new one.
 */
public final class Setting {
  /** What a value is. */
  public enum Type {
    /** A finite {@link Double} in SI units. */
    NUMBER,
    /** An {@link Integer}. */
    INTEGER,
    /** A {@link Boolean}. */
    FLAG,
    /** A {@link String}, from {@link Setting#choices()} if there are any. */
    TEXT,
    /** A {@link Path}; in a case file it is relative to that file. */
    FILE
  }

  private final String key;
  private final Type type;
  private final String description;
  private String unit = "";
  private List<String> choices = List.of();
  private double least = Double.NEGATIVE_INFINITY;
  private boolean leastAllowed = true;
  private double most = Double.POSITIVE_INFINITY;
  private boolean required = true;
  private @Nullable Object defaultValue;

  private Setting(String key, Type type, String description) {
    this.key = key;
    this.type = type;
    this.description = description;
  }

  /** Declares a number with no unit. */
  public static Setting number(String key, String description) {
    return new Setting(key, Type.NUMBER, description);
  }

  /** Declares a whole number. */
  public static Setting integer(String key, String description) {
    return new Setting(key, Type.INTEGER, description);
  }

  /** Declares true or false. */
  public static Setting flag(String key, String description) {
    return new Setting(key, Type.FLAG, description);
  }

  /** Declares a string. */
  public static Setting text(String key, String description) {
    return new Setting(key, Type.TEXT, description);
  }

  /** Declares the path of a file. */
  public static Setting file(String key, String description) {
    return new Setting(key, Type.FILE, description);
  }

  /** Gives a number its SI unit, such as {@code Pa} or {@code 1/Pa}; users may type any other. */
  public Setting inUnit(String siUnit) {
    Setting refined = copy();
    refined.unit = siUnit;
    return refined;
  }

  /** Restricts a string to these values. */
  public Setting oneOf(String... allowed) {
    Setting refined = copy();
    refined.choices = List.of(allowed);
    return refined;
  }

  /** Requires a number to be this or more. */
  public Setting atLeast(double limit) {
    Setting refined = copy();
    refined.least = limit;
    refined.leastAllowed = true;
    return refined;
  }

  /** Requires a number to be more than this. */
  public Setting above(double limit) {
    Setting refined = atLeast(limit);
    refined.leastAllowed = false;
    return refined;
  }

  /** Requires a number to be this or less. */
  public Setting atMost(double limit) {
    Setting refined = copy();
    refined.most = limit;
    return refined;
  }

  /** Lets the key be left out, with no value in its place. */
  public Setting optional() {
    Setting refined = copy();
    refined.required = false;
    return refined;
  }

  /** Lets the key be left out, with this value in its place. */
  public Setting withDefault(Object value) {
    Setting refined = optional();
    refined.defaultValue = validate(value);
    return refined;
  }

  /** Returns the key. */
  public String key() {
    return key;
  }

  /** Returns the type of the value. */
  public Type type() {
    return type;
  }

  /** Returns one line for users. */
  public String description() {
    return description;
  }

  /** Returns the SI unit of a number, or an empty string. */
  public String unit() {
    return unit;
  }

  /** Returns the values that a string may take; empty if it may take any. */
  public List<String> choices() {
    return choices;
  }

  /** Tells whether the key must be given. */
  public boolean required() {
    return required;
  }

  /** Returns the value that stands in for a key left out. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /**
   * Returns the value as the class that {@link #type()} names.
   *
   * @throws InputException if it is of another type or out of range
   */
  public Object validate(Object value) {
    Object valid =
        switch (type) {
          case NUMBER -> value instanceof Number n && inRange(n) ? n.doubleValue() : null;
          case INTEGER ->
              value instanceof Number n && inRange(n) && n.doubleValue() == n.intValue()
                  ? n.intValue()
                  : null;
          case FLAG -> value instanceof Boolean ? value : null;
          case TEXT ->
              value instanceof String s && (choices.isEmpty() || choices.contains(s)) ? s : null;
          case FILE -> value instanceof Path ? value : null;
        };
    if (valid == null) {
      Object found = value instanceof String ? "\"" + value + "\"" : value;
      throw new InputException(key, "expected " + expectation() + ", found " + found);
    }
    return valid;
  }

  /** Says in words what a valid value is, such as "a number above 0". */
  public String expectation() {
    return switch (type) {
      case NUMBER -> "a number" + range() + (unit.isEmpty() ? "" : " in " + unit);
      case INTEGER -> "a whole number" + range();
      case FLAG -> "true or false";
      case TEXT ->
          choices.isEmpty() ? "a string" : "one of \"" + String.join("\", \"", choices) + "\"";
      case FILE -> "the path of a file";
    };
  }

  private boolean inRange(Number number) {
    double value = number.doubleValue();
    return Double.isFinite(value)
        && (leastAllowed ? value >= least : value > least)
        && value <= most;
  }

  private String range() {
    String from =
        Double.isInfinite(least) ? "" : (leastAllowed ? " from " : " above ") + plain(least);
    return from + (Double.isInfinite(most) ? "" : " up to " + plain(most));
  }

  private static String plain(double limit) {
    return limit == (int) limit ? Integer.toString((int) limit) : Double.toString(limit);
  }

  private Setting copy() {
    Setting copy = new Setting(key, type, description);
    copy.unit = unit;
    copy.choices = choices;
    copy.least = least;
    copy.leastAllowed = leastAllowed;
    copy.most = most;
    copy.required = required;
    copy.defaultValue = defaultValue;
    return copy;
  }
}
