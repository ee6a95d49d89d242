package org.porebound.acceptance.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunMonitor;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.RunRequest;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.api.model.RockType;
import org.porebound.api.simulation.StepReport;
import org.porebound.embed.Porebound;

/** A small case with all the field physics on, and the means to run and compare it. */
final class Cases {
  private static final String FIELD =
      """
      [mesh]
      rectangle = { size = [40, 20], cells = [8, 4], pattern = "crossed" }

      [rock]
      porosity = 0.2
      permeability = "500 mD"
      compressibility = 1e-9
      capillary_pressure = { model = "brooks-corey", entry_pressure = 5000, lambda = 3 }

      [[region]]
      box = [15, 5, 25, 15]
      permeability = "50 mD"
      capillary_pressure = { model = "brooks-corey", entry_pressure = 15000, lambda = 2 }

      [wetting]
      density = 1000
      viscosity = 5e-4
      compressibility = 4e-10
      residual_saturation = 0.15

      [nonwetting]
      density = 850
      viscosity = 2e-3
      compressibility = 2e-9
      residual_saturation = 0.15

      [physics]
      gravity = [0, -9.81]

      [initial]
      pressure = { hydrostatic = "100 bar", at = [0, 0] }
      saturation = 0.3

      [[boundary]]
      group = "left"
      pressure = { hydrostatic = "101 bar", at = [0, 0] }
      saturation = 0.85

      [[well]]
      name = "P1"
      at = [35, 10]
      radius = "0.1 m"
      bottom_hole_pressure = "80 bar"
      production = "5 m3/day"
      schedule = [{ from = "2.5 day", production = "8 m3/day" }]

      [[probe]]
      name = "middle"
      at = [21, 11]

      [time]
      end = "6 day"
      step = "0.01 day"
      max_step = "0.2 day"

      [output]
      every = "1 day"
      """;

  private Cases() {}

  static Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("field.toml"), FIELD);
  }

  static Case read(Porebound porebound, Path file, String... overrides) {
    return porebound.service(CaseReader.class).read(file, List.of(overrides));
  }

  static RunRecord run(Porebound porebound, Case input, RunRequest request) throws IOException {
    return porebound.service(CaseRunner.class).run(input, request);
  }

  /** Returns a monitor that does something after one step. */
  static RunMonitor after(int step, Runnable action) {
    return new RunMonitor() {
      @Override
      public void progress(StepReport report) {
        if (report.index() == step) {
          action.run();
        }
      }
    };
  }

  /** Compares the frames, their index and the tables, byte for byte. */
  static void assertSameResults(Path actual, Path expected) throws IOException {
    int compared = 0;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(expected, "*.{vtu,pvd,csv}")) {
      for (Path file : files) {
        assertThat(actual.resolve(file.getFileName())).hasSameBinaryContentAs(file);
        compared++;
      }
    }
    assertThat(compared).as("files compared").isGreaterThan(4);
  }

  /** Starts a flood from the left of a rectangle of 10 m squares. */
  static Problem.Builder flood(int columns, int rows) {
    Mesh mesh =
        RectangleMesh.ofSize(10 * columns, 10 * rows)
            .cells(columns, rows)
            .pattern(RectangleMesh.Pattern.CROSSED)
            .build();
    BoundaryCondition inlet =
        BoundaryCondition.dirichlet(Field.constant(3e6), Field.constant(0.85));
    return Problem.builder(mesh)
        .rock(rock(mesh).build())
        .fluid(
            Phase.WETTING,
            Fluid.builder().density(1000).viscosity(5e-4).compressibility(1e-10).build())
        .fluid(
            Phase.NONWETTING,
            Fluid.builder().density(850).viscosity(2e-3).compressibility(1e-8).build())
        .initialPressure(InitialField.uniform(1e6))
        .initialSaturation(InitialField.uniform(0.15))
        .boundary(Boundary.of("left", mesh.faceGroup("left"), inlet))
        .boundary(
            Boundary.of(
                "right", mesh.faceGroup("right"), BoundaryCondition.outflow(Field.constant(1e6))));
  }

  static Rock.Builder rock(Mesh mesh) {
    return Rock.builder(mesh)
        .porosity(0.15)
        .permeability(1e-12)
        .type(RockType.of(MobileRange.ofResiduals(0.15, 0.15)));
  }
}
