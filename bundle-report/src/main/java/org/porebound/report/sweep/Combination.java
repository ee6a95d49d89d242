package org.porebound.report.sweep;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.porebound.api.InputException;

/**
 * One value for each varied key.
 *
 * @param name that of its folder. It comes from the values and not from their place in the sweep,
 *     so that a resumed sweep may have more values than before.
 */
record Combination(String name, Map<String, String> values) {
  static final int MOST_MEMBERS = 1000;
  private static final int LONGEST_NAME = 110;

  /**
   * Returns every combination, with the last variation running fastest.
   *
   * @throws InputException if a variation cannot be read, or a key is given twice
   */
  static List<Combination> allOf(List<String> variations, List<String> overrides) {
    if (variations.isEmpty()) {
      throw new InputException("--vary", "expected at least one KEY=a,b,...");
    }
    List<Map<String, String>> all = List.of(Map.of());
    for (String text : variations) {
      Variation variation = Variation.parse(text);
      String key = variation.key();
      if (all.get(0).containsKey(key)) {
        throw Variation.fault(key, "is varied twice; list all its values at once");
      }
      if (overrides.stream().anyMatch(each -> each.split("=", 2)[0].strip().equals(key))) {
        throw Variation.fault(key, "is also fixed by --set");
      }
      if ((long) all.size() * variation.values().size() > MOST_MEMBERS) {
        throw Variation.fault(key, "takes the sweep past its limit of " + MOST_MEMBERS + " runs");
      }
      all = extended(all, variation);
    }
    return named(all);
  }

  /** Returns the sweep's overrides and then this combination's. */
  List<String> overridesAfter(List<String> shared) {
    List<String> overrides = new ArrayList<>(shared);
    values.forEach((key, value) -> overrides.add(key + "=" + value));
    return overrides;
  }

  private static List<Map<String, String>> extended(
      List<Map<String, String>> partial, Variation variation) {
    List<Map<String, String>> extended = new ArrayList<>();
    for (Map<String, String> values : partial) {
      for (String value : variation.values()) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(variation.key(), value);
        extended.add(Collections.unmodifiableMap(more));
      }
    }
    return extended;
  }

  private static List<Combination> named(List<Map<String, String>> all) {
    // Some file systems ignore case.
    Map<String, Long> uses =
        all.stream().collect(groupingBy(v -> plainName(v).toLowerCase(Locale.ROOT), counting()));
    List<Combination> combinations = new ArrayList<>();
    for (Map<String, String> values : all) {
      String name = plainName(values);
      if (name.length() > LONGEST_NAME
          || uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1) {
        String digest = HexFormat.of().toHexDigits(values.toString().hashCode());
        name = name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "_" + digest;
      }
      combinations.add(new Combination(name, values));
    }
    return combinations;
  }

  private static String plainName(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> portable(entry.getKey()) + "=" + portable(entry.getValue()))
        .collect(joining("+"));
  }

  private static String portable(String text) {
    String kept = text.replaceAll("[^A-Za-z0-9.-]+", "_").replaceAll("^[_.]+|[_.]+$", "");
    return kept.isEmpty() ? "none" : kept;
  }
}
