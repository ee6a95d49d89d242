package org.porebound.api.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;

/** A well: a bore at a point, or a source spread evenly over cells. Immutable. */
public final class Well {
  private final String name;
  private final int[] cells;
  private final @Nullable Bore bore;
  private final Schedule<WellControl> schedule;

  private Well(String name, int[] cells, @Nullable Bore bore, Schedule<WellControl> schedule) {
    this.name = name;
    this.cells = cells;
    this.bore = bore;
    this.schedule = schedule;
    schedule.values().forEach(this::requireUsable);
  }

  /** Returns a well whose rate is spread over the active ones of these cells, by their size. */
  public static Well inCells(String name, int[] cells, Schedule<WellControl> schedule) {
    return new Well(name, Arrays.stream(cells).distinct().toArray(), null, schedule);
  }

  /** Returns a well at a point. */
  public static Well withBore(String name, Bore bore, Schedule<WellControl> schedule) {
    return new Well(name, new int[0], bore, schedule);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns a copy of the cells over which the well is spread; none if it has a bore. */
  public int[] cells() {
    return cells.clone();
  }

  /** Returns the bore, for a well at a point. */
  public Optional<Bore> bore() {
    return Optional.ofNullable(bore);
  }

  /** Returns the controls. */
  public Schedule<WellControl> schedule() {
    return schedule;
  }

  /**
   * Checks that this well can follow a control.
   *
   * @throws InputException if the control has no target, or a pressure for a well with no bore
   */
  public void requireUsable(WellControl control) {
    boolean hasPressure = control.bottomHolePressure().isPresent();
    if (control.mode() != WellControl.Mode.SHUT && control.rate().isEmpty() && !hasPressure) {
      throw new InputException("well", "\"" + name + "\" needs a rate or a bottom-hole pressure");
    }
    if (hasPressure && bore == null) {
      throw new InputException(
          "bottom_hole_pressure",
          "well \"" + name + "\" is spread over cells; only a bore, with a radius, has a pressure");
    }
  }
}
