package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.util.Arrays;
import java.util.Optional;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Rock;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;

/** Reads where a {@code [[well]]} is; {@link WellControls} reads what it does. */
final class WellSection {
  private WellSection() {}

  static Well read(Table table, Optional<Domain> domain, Optional<Rock> rock) {
    Optional<String> name = name(table);
    Optional<Schedule<WellControl>> schedule =
        table
            .value()
            .attempt(
                v -> Schedules.read(table, Keys.WELL_CHANGE, new WellControls(table.has("at"))));
    String place = table.exactlyOneOf("at", "box", "group", "where");
    if (!place.equals("at")) {
      table.forbid("applies to a bore, which is placed with at = [x, y]", "radius", "skin");
      int[] cells = given(Selections.cells(table, domain)).indices();
      requireActive(cells, rock, table.at(place));
      return Well.inCells(given(name), cells, given(schedule));
    }
    Optional<Double> radius = table.required("radius", Measure.LENGTH);
    Optional<Double> skin = table.optional("skin", Measure.NUMBER::read, 0.0);
    double[] at = given(table.optional("at", Domain::point));
    requireActive(given(domain).cellsAt(at, table.at("at")), rock, table.at("at"));
    return Well.withBore(
        given(name), Bore.at(at, given(radius)).withSkin(given(skin)), given(schedule));
  }

  /** Reads the name of a well or a probe, by which the result files know it. */
  static Optional<String> name(Table table) {
    return table.required(
        "name",
        "a name, for the result files",
        value -> {
          if (value.text().isBlank()) {
            throw value.unexpected("a name");
          }
          return value.text();
        });
  }

  private static void requireActive(int[] cells, Optional<Rock> rock, Value place) {
    if (rock.isPresent() && Arrays.stream(cells).noneMatch(rock.get()::isActive)) {
      throw place.fault("the well lies in rock of zero porosity or permeability");
    }
  }
}
