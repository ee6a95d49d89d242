package org.porebound.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cumulative oil from wells under pressure control, beside OPM Flow's, as both are refined. */
record Waterflood(Bench bench) {
  private static final double SIDE = 400;
  private static final double DAYS = 1200;
  private static final double OIL_DENSITY = 850;

  void compare(String flow) throws IOException, InterruptedException {
    // These numbers of OPM Flow's cells put both wells at cell centres.
    compare(flow, 20, 25, 10);
    compare(flow, 40, 125, 5);
  }

  private void compare(String flow, int ourSquares, int theirSquares, double days)
      throws IOException, InterruptedException {
    Bench.Run run =
        bench
            .once()
            .run(
                "waterflood",
                Bench.HERE.resolve("waterflood.toml"),
                1,
                "mesh.rectangle.cells=[" + ourSquares + "," + ourSquares + "]",
                "time.step=" + days * 86_400);
    double ours = -run.summary("nonwetting_inflow") / 1000;
    Bench.print(
        "Porebound %6.0f cells %s  %.0f t of oil", run.summary("cells"), run.timing(), ours);
    if (!flow.isEmpty()) {
      Path out = Bench.folder("waterflood-flow");
      Path deck = Files.writeString(out.resolve("CASE.DATA"), deck(theirSquares, days));
      Timing timing = bench.once().peer("waterflood-flow", flow, "waterflood", deck, out);
      double theirs = OIL_DENSITY * EclipseSummary.last(out.resolve("CASE"), "FOPT") / 1000;
      Bench.print(
          "OPM Flow  %6d cells %s  %.0f t of oil; ours differs by %+.2f%%",
          theirSquares * theirSquares, timing, theirs, 100 * (ours / theirs - 1));
    }
  }

  private static String deck(int n, double days) throws IOException {
    String table =
        IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> i / 100.0)
            .mapToObj(
                e ->
                    String.format(
                        Locale.ROOT, "%.4f %.6f %.6f 0", 0.2 + 0.6 * e, e * e, (1 - e) * (1 - e)))
            .collect(Collectors.joining("\n"));
    return Files.readString(Bench.HERE.resolve("waterflood.DATA"))
        .replace("{n}", Integer.toString(n))
        .replace("{cells}", Integer.toString(n * n))
        .replace("{width}", Double.toString(SIDE / n))
        .replace("{saturation_table}", table)
        .replace("{injector}", index(56, n) + " " + index(88, n))
        .replace("{producer}", index(344, n) + " " + index(280, n))
        .replace("{steps}", Long.toString(Math.round(DAYS / days)))
        .replace("{days}", Double.toString(days));
  }

  private static int index(double coordinate, int n) {
    return 1 + (int) (coordinate / SIDE * n);
  }
}
