package org.porebound.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;

/** How time and memory grow, on the five-spot with the default flux and ever finer meshes. */
record Sizes(Bench bench) {
  private static final double COARSE_STEP = 4320;
  private static final int COARSE_SQUARES = 40;

  void scaling() throws IOException, InterruptedException {
    double small = secondsPerIteration(fiveSpot(bench, "small", 80, 1, 30));
    double large = secondsPerIteration(fiveSpot(bench.once(), "large", 253, 1, 30));
    Bench.print(
        "  time per Newton iteration grows %.1f times for 10 times the cells", large / small);
  }

  /** Two separate runs at once share nothing but the machine, so they show what it allows. */
  void threads() throws IOException, InterruptedException {
    List<Timing> timings =
        Bench.inTurn(
            bench.repeats(),
            () -> middling("alone", 1),
            () -> middling("alone", 2),
            this::twoAtOnce);
    double one = timings.get(0).seconds();
    Bench.print("  two threads are %.2f times as fast as one", one / timings.get(1).seconds());
    Bench.print(
        "  two separate runs at once do %.2f times the work of one",
        2 * one / timings.get(2).seconds());
  }

  private Timing middling(String label, int threads) throws IOException, InterruptedException {
    return fiveSpot(bench.once(), label, 158, threads, 40).timing();
  }

  private Timing twoAtOnce() throws IOException, InterruptedException {
    FutureTask<Timing> other = new FutureTask<>(() -> middling("beside", 1));
    new Thread(other).start();
    Timing own = middling("together", 1);
    try {
      return Timing.median(List.of(own, other.get()));
    } catch (ExecutionException failed) {
      throw new IOException(failed);
    }
  }

  void million() throws IOException, InterruptedException {
    fiveSpot(bench.once(), "million", 500, 2, 5);
  }

  void reading() throws IOException, InterruptedException {
    for (int squares : new int[] {158, 500}) {
      Path folder = Bench.folder("reading");
      Mesh mesh =
          RectangleMesh.ofSize(100, 100)
              .cells(squares, squares)
              .pattern(RectangleMesh.Pattern.CROSSED)
              .build();
      Path file = writeGmsh(mesh, folder.resolve("mesh.msh"));
      Path starter = folder.resolve("case.toml");
      Files.deleteIfExists(starter);
      Timing timing =
          bench
              .once()
              .porebound("reading", List.of("init", starter.toString(), "--mesh", file.toString()));
      Bench.print(
          "%9d triangles of Gmsh text, read by porebound init %s", mesh.cellCount(), timing);
    }
  }

  /**
   * Steps shrink with the cells, so that a front crosses as many of them in a step at every size.
   */
  private static Bench.Run fiveSpot(Bench bench, String label, int squares, int threads, int steps)
      throws IOException, InterruptedException {
    double step = COARSE_STEP * COARSE_SQUARES / squares;
    Bench.Run run =
        bench.run(
            "five-spot-" + label,
            bench.caseFile("five-spot"),
            threads,
            "scheme.flux=upwind",
            "scheme.wells=implicit",
            "mesh.rectangle.cells=[" + squares + "," + squares + "]",
            "time.step=" + step,
            "time.end=" + steps * step,
            "output.every=" + steps * step);
    Bench.print(
        "%-9s %8.0f cells, %d thread(s) %s  %.0f Newton iterations, %.1f linear in each",
        label,
        run.summary("cells"),
        threads,
        run.timing(),
        run.summary("newton_iterations"),
        run.summary("linear_iterations") / run.summary("newton_iterations"));
    return run;
  }

  // The run's own clock leaves out the JVM's start, which would flatter the larger case.
  private static double secondsPerIteration(Bench.Run run) throws IOException {
    return run.summary("wall_seconds") / run.summary("newton_iterations");
  }

  private static Path writeGmsh(Mesh mesh, Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + mesh.vertexCount() + "\n");
      for (int v = 0; v < mesh.vertexCount(); v++) {
        out.write((v + 1) + " " + mesh.coordinate(v, 0) + " " + mesh.coordinate(v, 1) + " 0\n");
      }
      out.write("$EndNodes\n$Elements\n" + mesh.cellCount() + "\n");
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        out.write((cell + 1) + " 2 2 1 1");
        for (int corner = 0; corner < 3; corner++) {
          out.write(" " + (mesh.vertex(cell, corner) + 1));
        }
        out.write("\n");
      }
      out.write("$EndElements\n");
    }
    return file;
  }
}
