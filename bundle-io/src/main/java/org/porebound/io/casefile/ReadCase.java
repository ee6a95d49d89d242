package org.porebound.io.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.porebound.api.InputError;
import org.porebound.api.InputException;
import org.porebound.api.ServiceChoice;
import org.porebound.api.cases.Case;
import org.porebound.api.model.Problem;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.io.text.TextFile;

/** A case with no errors. It keeps its parsed values to place those that a simulator finds. */
record ReadCase(
    TextFile source,
    Optional<String> givenTitle,
    @Override List<String> overrides,
    Description description,
    @Override List<ServiceChoice> writers,
    @Override List<String> warnings,
    Value root)
    implements Case {

  @Override
  public Path file() {
    return source.path();
  }

  @Override
  public String name() {
    return String.valueOf(file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public String title() {
    return givenTitle.filter(title -> !title.isBlank()).orElseGet(this::name);
  }

  @Override
  public String text() {
    return source.text();
  }

  @Override
  public String standaloneText(Function<Path, String> nameOfFile) {
    return new TomlText(nameOfFile).of(root);
  }

  @Override
  public Problem problem() {
    return description.problem();
  }

  @Override
  public SimulationOptions options() {
    return description.options();
  }

  @Override
  public String describe() {
    return description.text(title());
  }

  @Override
  public InputException locate(InputException fault) {
    InputException located = new InputException(fault.errors().stream().map(this::locate).toList());
    located.initCause(fault);
    return located;
  }

  private InputError locate(InputError error) {
    if (!error.file().isEmpty()) {
      return error;
    }
    // A simulator knows a key in full, or only its end, and a well or a boundary by its name.
    for (String key = error.key(); !key.isEmpty(); key = key.replaceFirst("\\.?[^.]*$", "")) {
      String ending = "." + key;
      List<Value> matches =
          within(root).filter(value -> ("." + value.key()).endsWith(ending)).toList();
      Optional<Value> named =
          within(root)
              .filter(
                  entry ->
                      Overrides.names(entry).anyMatch(n -> error.message().contains(n.toString())))
              .flatMap(
                  entry ->
                      within(entry)
                          .filter(
                              v ->
                                  matches.contains(v)
                                      || matches.stream().anyMatch(m -> m.items().contains(v))))
              .findFirst();
      Optional<Value> found = named.or(() -> matches.stream().findFirst());
      if (found.isPresent()) {
        InputError placed = found.get().error(error.message());
        return key.equals(error.key()) ? placed : placed.forKey(error.key());
      }
    }
    return error.in(file().toString(), 0);
  }

  private static Stream<Value> within(Value value) {
    Stream<Value> children =
        Stream.concat(value.entries().values().stream(), value.items().stream());
    return Stream.concat(Stream.of(value), children.flatMap(ReadCase::within));
  }
}
