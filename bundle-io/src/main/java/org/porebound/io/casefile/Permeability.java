package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.euclidean.twod.rotation.Rotation2D;
import org.porebound.io.text.Words;

/** Reads a permeability in any of its forms, as xx, xy and yy for each cell. */
final class Permeability {
  static final int COMPONENTS = 3;

  private static final List<String> FORMS =
      List.of("principal", "xx", "yy", "file", "array", "formula");
  private static final List<String> KEYWORDS = List.of("PERMX", "PERMY", "PERMZ");

  private final Value value;
  private final Optional<Cells> cells;

  private Permeability(Value value, Optional<Cells> cells) {
    this.value = value;
    this.cells = cells;
  }

  static double[] read(Value value, Optional<Cells> cells) {
    if (value.isArray()) {
      throw value.unexpected("one value, or a tensor as { xx = ..., xy = ..., yy = ... }");
    }
    Permeability reader = new Permeability(value, cells);
    return switch (value.isTable() ? CellProperties.form(value, FORMS) : "") {
      case "principal" -> reader.principal();
      case "xx", "yy" -> reader.components();
      case "file" -> reader.file();
      case "array" -> reader.array();
      default -> reader.isotropic(reader.scalar(value, "PERMX"));
    };
  }

  private double[] scalar(Value entry, String keyword) {
    return CellProperties.read(entry, Measure.PERMEABILITY, List.of(keyword), cells);
  }

  private double[] principal() {
    Table table = value.table(Keys.PRINCIPAL);
    Optional<double[]> angles =
        table.required(
            "angle",
            "the angle from the x axis to the first direction, such as \"45 deg\"",
            v -> CellProperties.read(v, Measure.ANGLE, List.of(), cells));
    List<Value> pair = table.at("principal").array(2, "[along the angle, across it]");
    Optional<double[]> first = pair.get(0).attempt(v -> scalar(v, "PERMX"));
    double[] across = given(pair.get(1).attempt(v -> scalar(v, "PERMY")));
    double[] along = given(first);
    double[] angle = given(angles);
    double[] xx = new double[along.length];
    double[] xy = new double[along.length];
    double[] yy = new double[along.length];
    for (int i = 0; i < along.length; i++) {
      if ((along[i] == 0) != (across[i] == 0)) {
        throw value.fault("expected a positive definite tensor; only one principal value is 0");
      }
      // K = k1 u uT + k2 v vT
      Vector2D u = Rotation2D.of(angle[i]).apply(Vector2D.Unit.PLUS_X);
      xx[i] = along[i] * u.getX() * u.getX() + across[i] * u.getY() * u.getY();
      xy[i] = (along[i] - across[i]) * u.getX() * u.getY();
      yy[i] = along[i] * u.getY() * u.getY() + across[i] * u.getX() * u.getX();
    }
    return tensors(xx, xy, yy);
  }

  private double[] components() {
    Table table = value.table(Keys.TENSOR);
    String expected = Measure.PERMEABILITY.expectation();
    Optional<double[]> xx = table.required("xx", expected, v -> scalar(v, "PERMX"));
    Optional<double[]> yy = table.required("yy", expected, v -> scalar(v, "PERMY"));
    Optional<double[]> xy =
        table.optional(
            "xy", v -> CellProperties.read(v, Measure.CROSS_PERMEABILITY, List.of(), cells));
    return table.has("xy")
        ? tensors(given(xx), given(xy), given(yy))
        : diagonal(given(xx), given(yy));
  }

  private double[] file() {
    GridProperty grid = new GridProperty(value, Measure.PERMEABILITY, KEYWORDS, cells);
    return diagonal(grid.alongX(), grid.alongY());
  }

  private double[] array() {
    Table table = value.table(Keys.ARRAY);
    Domain domain = given(cells).domain();
    int width = CellProperties.cellArray(table, domain).length / domain.mesh().cellCount();
    if (width > COMPONENTS) {
      throw value.fault(
          "expected 1, 2 (xx, yy) or 3 (xx, xy, yy) values for each cell, found " + width);
    }
    double[] xx = CellProperties.component(table, Measure.PERMEABILITY, 0, width, given(cells));
    double[] yy =
        CellProperties.component(table, Measure.PERMEABILITY, width - 1, width, given(cells));
    return width < COMPONENTS
        ? diagonal(xx, yy)
        : tensors(
            xx,
            CellProperties.component(table, Measure.CROSS_PERMEABILITY, 1, width, given(cells)),
            yy);
  }

  private double[] isotropic(double[] values) {
    return diagonal(values, values);
  }

  private double[] diagonal(double[] xx, double[] yy) {
    return tensors(xx, new double[xx.length], yy);
  }

  private double[] tensors(double[] xx, double[] xy, double[] yy) {
    double[] tensors = new double[COMPONENTS * xx.length];
    for (int i = 0; i < xx.length; i++) {
      boolean zero = xx[i] == 0 && xy[i] == 0 && yy[i] == 0;
      if (!zero && !(xx[i] * yy[i] > xy[i] * xy[i])) {
        throw value.fault(
            "expected a positive definite tensor (xx yy > xy^2) or zero, found (xx, xy, yy) = "
                + Words.point(xx[i], xy[i], yy[i])
                + " m2"
                + given(cells).place(i));
      }
      tensors[COMPONENTS * i] = xx[i];
      tensors[COMPONENTS * i + 1] = xy[i];
      tensors[COMPONENTS * i + 2] = yy[i];
    }
    return tensors;
  }
}
