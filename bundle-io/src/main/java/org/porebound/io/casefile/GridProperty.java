package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.numbers.core.Precision;
import org.porebound.io.grid.Cut;
import org.porebound.io.grid.Grid;
import org.porebound.io.grid.GridFile;
import org.porebound.io.grid.GridLayout;
import org.porebound.io.text.Words;
import org.porebound.io.units.Unit;

/** Reads {@code { file = ... }}: a grid laid over a box, and sampled at centroids. */
final class GridProperty {
  private static final int MOST_ALONG_AN_AXIS = 50_000_000;

  private final Value value;
  private final Measure measure;
  private final GridFile.Property property;
  private final Optional<Double> factor;
  private final Cells cells;
  private final Bounds2D box;

  /** Takes the property's usual Eclipse keywords, as {@link GridFile#read} does. */
  GridProperty(Value value, Measure measure, List<String> keywords, Optional<Cells> selected) {
    this.value = value;
    this.measure = measure;
    Table table = value.table(Keys.GRID);
    Optional<Path> path = table.optional("file", Value::existingFile);
    Optional<Optional<Double>> unit = ifGiven(table, "unit", measure::factor);
    Optional<Optional<Bounds2D>> stated = ifGiven(table, "box", GridProperty::area);
    GridLayout layout = layout(table);
    property = GridFile.read(given(path), layout, keywords, value::warn);
    factor =
        given(unit)
            .or(
                () ->
                    Optional.of(Unit.parse("mD").factor())
                        .filter(any -> property.inMillidarcies()));
    cells = given(selected);
    box = given(stated).orElse(cells.domain().bounds());
    requireCovered(table.at("box"));
  }

  double[] alongX() {
    return sample(property.alongX());
  }

  double[] alongY() {
    return sample(property.alongY());
  }

  private double[] sample(Grid grid) {
    double[] values = new double[cells.count()];
    Vector2D corner = box.getMin();
    Vector2D size = box.getDiagonal();
    for (int i = 0; i < values.length; i++) {
      double[] centroid = cells.centroid(i);
      double across = (centroid[0] - corner.getX()) / size.getX();
      double up = (centroid[1] - corner.getY()) / size.getY();
      values[i] = grid.valueAt(across, up) * factor.orElse(1.0);
      if (!measure.allows(values[i])) {
        throw grid.faultAt(across, up, measure.refusal(values[i], ""));
      }
    }
    if (factor.isEmpty()) {
      measure.requirePlausible(value, CellProperties.largest(values));
    }
    return values;
  }

  private void requireCovered(Value place) {
    Precision.DoubleEquivalence precision = cells.domain().precision();
    long outside =
        IntStream.range(0, cells.count())
            .filter(i -> !box.contains(Vector2D.of(cells.centroid(i)), precision))
            .count();
    if (outside == cells.count()) {
      throw place.fault("covers none of the cells. The mesh spans " + cells.domain().extent());
    }
    if (outside > 0) {
      place.warn(
          "leaves out "
              + Words.count(outside, "cell")
              + ", which take the nearest value of the grid");
    }
  }

  private static Bounds2D area(Value value) {
    Bounds2D box = Domain.box(value);
    if (!(box.getDiagonal().getX() > 0 && box.getDiagonal().getY() > 0)) {
      throw value.fault("expected a box with a width and a height");
    }
    return box;
  }

  private static GridLayout layout(Table table) {
    Optional<List<Integer>> counts = table.optional("cells", GridProperty::counts, List.of());
    Optional<Optional<Cut>> cut =
        table.atMostOneOf("layer", "slice").orElse("layer").equals("layer")
            ? ifGiven(table, "layer", v -> new Cut(2, v.integer(1, MOST_ALONG_AN_AXIS)))
            : ifGiven(table, "slice", GridProperty::slice);
    Optional<Optional<String>> keyword = ifGiven(table, "keyword", Value::text);
    Optional<Optional<Character>> decimal =
        ifGiven(table, "decimal", v -> v.choice(List.of(".", ",")).charAt(0));
    Optional<Optional<Boolean>> yFastest =
        ifGiven(table, "fastest", v -> v.choice(List.of("x", "y")).equals("y"));
    Optional<Boolean> topFirst =
        table.optional("first_row", v -> v.choice(List.of("bottom", "top")).equals("top"), false);
    if (table.has("slice")) {
      table.forbid("does not apply to a slice, which has layer 1 at the top", "first_row");
    }
    return new GridLayout(
        given(counts),
        given(cut),
        given(keyword),
        given(decimal),
        given(yFastest),
        given(topFirst));
  }

  private static List<Integer> counts(Value value) {
    if (value.items().size() != 2 && value.items().size() != 3) {
      throw value.unexpected("[columns, rows] or [nx, ny, nz]");
    }
    return value.items().stream().map(n -> n.integer(1, MOST_ALONG_AN_AXIS)).toList();
  }

  private static Cut slice(Value value) {
    Table table = value.table(Keys.SLICE);
    String index = table.exactlyOneOf("i", "j");
    return new Cut(index.equals("i") ? 0 : 1, table.at(index).integer(1, MOST_ALONG_AN_AXIS));
  }

  // The outer is empty if the entry is faulty, and the inner if it is absent.
  private static <T> Optional<Optional<T>> ifGiven(
      Table table, String key, Function<Value, T> reader) {
    return table.optional(key, v -> Optional.of(reader.apply(v)), Optional.empty());
  }
}
