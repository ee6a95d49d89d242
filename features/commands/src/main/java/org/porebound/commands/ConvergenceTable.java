package org.porebound.commands;

import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porebound.api.cases.ConvergenceStudy.Errors;

/** The errors on meshes that each have half the spacing of the one before. */
final class ConvergenceTable {
  static final String HEADING =
      row(
          "n",
          cell("saturation", "rate"),
          cell("published", "rate"),
          cell("pressure", "rate"),
          cell("published", "rate"));

  private final StringBuilder csv = new StringBuilder("n,saturation_error,pressure_error\n");
  private Optional<Errors> coarser = Optional.empty();
  private Optional<Errors> coarserPublished = Optional.empty();

  /** Adds a level, and returns its line. */
  String add(int n, Errors errors, Optional<Errors> published) {
    csv.append(n + "," + errors.saturation() + "," + errors.pressure() + "\n");
    Optional<Errors> measured = Optional.of(errors);
    String line =
        row(
            Integer.toString(n),
            errorAndRate(measured, coarser, Errors::saturation),
            errorAndRate(published, coarserPublished, Errors::saturation),
            errorAndRate(measured, coarser, Errors::pressure),
            errorAndRate(published, coarserPublished, Errors::pressure));
    coarser = measured;
    coarserPublished = published;
    return line;
  }

  String csv() {
    return csv.toString();
  }

  private static String errorAndRate(
      Optional<Errors> fine, Optional<Errors> coarse, ToDoubleFunction<Errors> field) {
    if (fine.isEmpty()) {
      return cell("-", "-");
    }
    double error = field.applyAsDouble(fine.get());
    String rate =
        coarse
            .map(errors -> Math.log(field.applyAsDouble(errors) / error) / Math.log(2))
            .map(order -> String.format(Locale.ROOT, "%.2f", order))
            .orElse("-");
    return cell(String.format(Locale.ROOT, "%.3e", error), rate);
  }

  private static String cell(String error, String rate) {
    return "%10s %5s".formatted(error, rate);
  }

  private static String row(String n, String... cells) {
    return "%5s  %s".formatted(n, String.join("  ", cells));
  }
}
