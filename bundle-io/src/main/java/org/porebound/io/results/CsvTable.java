package org.porebound.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.porebound.api.cases.ResultFolder;

/** A CSV file that only grows, with the time in its first column. Each row is formatted once. */
final class CsvTable {
  private static final String FORMULA_STARTS = "=+-@";

  private final String file;
  private final String[] columns;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private boolean unsaved;

  CsvTable(String file, String header) {
    this.file = file;
    columns = header.split(",", -1);
    bytes.writeBytes((header + "\n").getBytes(UTF_8));
  }

  Row rowAt(double time) throws IOException {
    return new Row(time).number(time);
  }

  /** Writes the file if it has gained rows, so a table with no rows makes no file. */
  void save(ResultFolder folder) throws IOException {
    if (unsaved) {
      folder.replace(file, bytes::writeTo);
      unsaved = false;
    }
  }

  /** A row, which joins the table only when it is whole. */
  final class Row {
    private final StringBuilder text = new StringBuilder();
    private final double time;
    private int column;

    private Row(double time) {
      this.time = time;
    }

    Row number(double value) throws IOException {
      Finite.require(value, file, columns[column], time);
      nextField().append(value);
      return this;
    }

    Row count(int value) {
      nextField().append(value);
      return this;
    }

    Row name(String name) {
      String start = name.stripLeading();
      boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
      String field = formula ? "'" + name : name;
      // Spreadsheets in many locales split at semicolons and tabs too.
      boolean quoted = field.chars().anyMatch(c -> ",\"\r\n;\t".indexOf(c) >= 0);
      nextField().append(quoted ? '"' + field.replace("\"", "\"\"") + '"' : field);
      return this;
    }

    void add() {
      bytes.writeBytes(text.append('\n').toString().getBytes(UTF_8));
      unsaved = true;
    }

    private StringBuilder nextField() {
      return column++ == 0 ? text : text.append(',');
    }
  }
}
