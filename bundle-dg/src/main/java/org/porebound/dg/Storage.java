package org.porebound.dg;

import java.util.Arrays;
import java.util.List;

/** Where the storage term, and so every mass, samples the saturation and the pressure. */
@SuppressWarnings("ImmutableEnumChecker") // CellRule is a record of two numbers.
enum Storage {
  /** The paper's. */
  CONSISTENT("consistent", CellRule.INTERIOR, CellRule.INTERIOR),

  /** At the corners: a rise of pressure at one no longer lowers it at the others. */
  LUMPED("lumped", CellRule.CORNERS, CellRule.CORNERS),

  /** Densities and porosity at the cell's mean pressure: slopes of s then hold no mass. */
  MEAN_PRESSURE("mean-pressure", CellRule.INTERIOR, CellRule.CENTROID);

  final String key;
  final CellRule rule;
  final CellRule pressureRule;

  Storage(String key, CellRule rule, CellRule pressureRule) {
    this.key = key;
    this.rule = rule;
    this.pressureRule = pressureRule;
  }

  static String[] keys() {
    return Arrays.stream(values()).map(storage -> storage.key).toArray(String[]::new);
  }

  static Storage named(String key) {
    return values()[List.of(keys()).indexOf(key)];
  }
}
