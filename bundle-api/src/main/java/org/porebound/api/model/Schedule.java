package org.porebound.api.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.porebound.api.InputException;

/**
 * A value that changes at given times. Steps land exactly on those times, and a step uses the value
 * in force at its start. Immutable.
 *
 * @param <T> the value
 */
public final class Schedule<T> {
  private final T first;
  private final NavigableMap<Double, T> changes;

  private Schedule(T first, NavigableMap<Double, T> changes) {
    this.first = first;
    this.changes = changes;
  }

  /** Returns a schedule that starts with this value. */
  public static <T> Schedule<T> of(T value) {
    return new Schedule<>(value, new TreeMap<>());
  }

  /**
   * Returns this schedule with one more change, at a time in seconds.
   *
   * @throws InputException unless the time is 0 or more, and later than every earlier change
   */
  public Schedule<T> from(double time, T value) {
    Checks.notNegative("from", time);
    if (!changes.isEmpty() && time <= changes.lastKey()) {
      throw new InputException(
          "from", "expected a time after " + changes.lastKey() + " s, found " + time + " s");
    }
    NavigableMap<Double, T> more = new TreeMap<>(changes);
    more.put(time, value);
    return new Schedule<>(first, more);
  }

  /** Returns the value in force from this time on. */
  public T at(double time) {
    Map.Entry<Double, T> latest = changes.floorEntry(time);
    return latest == null ? first : latest.getValue();
  }

  /** Returns the times of the changes, ascending. */
  public List<Double> changeTimes() {
    return List.copyOf(changes.keySet());
  }

  /** Returns the first value and then the value of each change. */
  public List<T> values() {
    return Stream.concat(Stream.of(first), changes.values().stream()).toList();
  }
}
