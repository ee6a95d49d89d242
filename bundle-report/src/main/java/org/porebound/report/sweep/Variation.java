package org.porebound.report.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.porebound.api.InputException;

/** A key with the values that it takes in turn, each as typed. */
record Variation(String key, List<String> values) {
  private static final String OPENERS = "[{(";
  private static final String CLOSERS = "]})";

  /**
   * Reads {@code KEY=a,b,...}. A comma within brackets or quotes belongs to its value.
   *
   * @throws InputException if the text has another form, or a value is empty or repeated
   */
  static Variation parse(String text) {
    int equals = text.indexOf('=');
    String key = equals < 0 ? "" : text.substring(0, equals).strip();
    if (key.isEmpty()) {
      throw new InputException("--vary", "expected KEY=a,b,..., found \"" + text + "\"");
    }
    List<String> values = split(key, text.substring(equals + 1));
    if (values.contains("")) {
      throw fault(key, "has an empty value; expected a,b,...");
    }
    HashSet<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw fault(key, "has the value " + value + " twice");
      }
    }
    return new Variation(key, values);
  }

  static InputException fault(String key, String message) {
    return new InputException("--vary " + key, message);
  }

  private static List<String> split(String key, String list) {
    List<String> values = new ArrayList<>();
    StringBuilder awaited = new StringBuilder();
    int start = 0;
    for (int at = 0; at < list.length(); at++) {
      char c = list.charAt(at);
      // Within a bare string, such as o'brien.msh, a quote is an ordinary character.
      boolean mayQuote = !awaited.isEmpty() || list.substring(start, at).isBlank();
      if ((c == '"' || c == '\'') && mayQuote) {
        at = closingQuote(key, list, at);
      } else if (OPENERS.indexOf(c) >= 0) {
        awaited.append(CLOSERS.charAt(OPENERS.indexOf(c)));
      } else if (CLOSERS.indexOf(c) >= 0) {
        if (awaited.isEmpty() || awaited.charAt(awaited.length() - 1) != c) {
          throw fault(key, "has a " + c + " that closes nothing in " + list);
        }
        awaited.setLength(awaited.length() - 1);
      } else if (c == ',' && awaited.isEmpty()) {
        values.add(list.substring(start, at).strip());
        start = at + 1;
      }
    }
    if (!awaited.isEmpty()) {
      throw fault(key, "lacks a closing " + awaited.reverse() + " in " + list);
    }
    values.add(list.substring(start).strip());
    return List.copyOf(values);
  }

  private static int closingQuote(String key, String list, int opening) {
    char quote = list.charAt(opening);
    for (int at = opening + 1; at < list.length(); at++) {
      if (list.charAt(at) == quote) {
        return at;
      }
      if (quote == '"' && list.charAt(at) == '\\') {
        at++;
      }
    }
    throw fault(key, "lacks a closing " + quote + " in " + list);
  }
}
