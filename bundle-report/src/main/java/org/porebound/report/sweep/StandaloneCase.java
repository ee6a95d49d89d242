package org.porebound.report.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.porebound.api.cases.Case;

/** Saves a case as {@code case.toml}, with its overrides applied and its files in {@code input}. */
final class StandaloneCase {
  private final Map<Path, String> names = new LinkedHashMap<>();

  private StandaloneCase() {}

  static void write(Case input, Path folder) throws IOException {
    StandaloneCase copy = new StandaloneCase();
    String text = input.standaloneText(file -> copy.nameOf(file.toAbsolutePath().normalize()));
    for (Map.Entry<Path, String> file : copy.names.entrySet()) {
      WholeFile.replace(folder.resolve(file.getValue()), out -> Files.copy(file.getKey(), out));
    }
    WholeFile.replace(folder.resolve("case.toml"), out -> out.write(text.getBytes(UTF_8)));
  }

  // Readers go by a file's name, so a namesake gets a folder of its own and not another name.
  private String nameOf(Path file) {
    String name = names.get(file);
    if (name == null) {
      String plain = "input/" + file.getFileName();
      String folded = plain.toLowerCase(Locale.ROOT);
      boolean taken =
          names.values().stream().anyMatch(other -> other.toLowerCase(Locale.ROOT).equals(folded));
      name = taken ? "input/" + names.size() + "/" + file.getFileName() : plain;
      names.put(file, name);
    }
    return name;
  }
}
