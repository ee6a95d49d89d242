package org.porebound.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.Settings;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.MeshFile;
import org.porebound.api.mesh.MeshReader;
import org.porebound.embed.Porebound;

/** The error of a run of the gravity problem, whose mesh must subdivide the yardstick's squares. */
final class Yardstick {
  private static final int COLUMNS = 45;
  private static final double SIDE = 300.0 / COLUMNS;

  private Yardstick() {}

  /** Returns the mean error of the saturation, averaged in each square, in the last frame. */
  static double error(Path results) throws IOException {
    double[] expected =
        Files.readAllLines(Bench.HERE.resolve("gravity-yardstick.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Stream.of(line.strip().split("\\s+", -1)))
            .mapToDouble(Double::parseDouble)
            .toArray();
    MeshFile frame = lastFrame(results);
    Mesh mesh = frame.mesh();
    double[] means = Objects.requireNonNull(frame.cellArrays().get("saturation_mean"));
    double[] found = new double[expected.length];
    for (int cell = 0; cell < means.length; cell++) {
      double[] centroid = mesh.centroid(cell);
      int square = COLUMNS * (int) (centroid[1] / SIDE) + (int) (centroid[0] / SIDE);
      found[square] += means[cell] * mesh.cellMeasure(cell) / (SIDE * SIDE);
    }
    return IntStream.range(0, found.length)
        .mapToDouble(square -> Math.abs(found[square] - expected[square]))
        .average()
        .orElseThrow();
  }

  private static MeshFile lastFrame(Path results) throws IOException {
    try (Porebound porebound = Porebound.start();
        Stream<Path> files = Files.walk(results)) {
      Path last =
          files
              .filter(file -> file.toString().endsWith(".vtu"))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      MeshReader reader = porebound.service(ServiceCatalog.class).require(MeshReader.class, "vtk");
      return reader.read(
          last, Settings.none().validatedAgainst(reader.settings()), System.err::println);
    }
  }
}
