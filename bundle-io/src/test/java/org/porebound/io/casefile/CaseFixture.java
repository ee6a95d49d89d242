package org.porebound.io.casefile;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.porebound.api.InputException;
import org.porebound.api.cases.Case;

/** A small valid case, to which a test adds text and overrides. */
abstract class CaseFixture {
  static final double MILLIDARCY = 9.869233e-16;

  // Eight squares of 10 m, each of two cells.
  static final String BASE =
      """
      [mesh]
      rectangle = { size = [40, 20], cells = [4, 2] }

      [rock]
      porosity = 0.2
      permeability = "100 mD"

      [wetting]
      density = 1000
      viscosity = "1 cP"

      [nonwetting]
      density = 800
      viscosity = 2e-3

      [initial]
      pressure = "10 bar"
      saturation = 0.2

      [time]
      end = "10 day"
      step = "1 day"
      """;

  @TempDir Path folder;
  final StubCatalog catalog = new StubCatalog();
  final TomlCaseReader reader = new TomlCaseReader(catalog);

  Case read(String more, String... overrides) {
    return reader.read(write("case.toml", BASE + more), List.of(overrides));
  }

  String errors(String more, String... overrides) {
    return withoutFolder(
        assertThrows(InputException.class, () -> read(more, overrides)).getMessage());
  }

  String errorsOf(String text) {
    Path file = write("case.toml", text);
    return withoutFolder(
        assertThrows(InputException.class, () -> reader.read(file, List.of())).getMessage());
  }

  String withoutFolder(String message) {
    return message.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
