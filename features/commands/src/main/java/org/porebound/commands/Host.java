package org.porebound.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What the commands need of the container that they run in. */
public interface Host {
  /** Returns the product's version. */
  String version();

  /** Adds a folder of plugins. It is called before the first {@link #service}. */
  void addPlugins(Path folder);

  /** Returns a service of the API. */
  <T> T service(Class<T> type);

  /** Returns a line for each bundle that failed to start, with the cause. */
  List<String> problems();

  /** Announces work that can stop cleanly, and returns what tells it that the user wants that. */
  BooleanSupplier stopRequests();

  /** Tells whether the error stream is a terminal, on which a line can be redrawn. */
  boolean isTerminal();
}
