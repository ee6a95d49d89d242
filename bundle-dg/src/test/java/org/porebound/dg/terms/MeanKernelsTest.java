package org.porebound.dg.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Problem;
import org.porebound.dg.Samples;
import org.porebound.dg.geometry.CellSlope;
import org.porebound.dg.physics.Tangents;
import org.porebound.dg.step.Assembler;
import org.porebound.dg.step.Scheme;

/** Holds the kernels that are written out for cell means against the general terms. */
class MeanKernelsTest {
  private static final double REACH = 0.05;

  @ParameterizedTest
  @CsvSource({
    "false, false, none",
    "false, true, none",
    "true, true, none",
    "false, false, held",
    "true, true, held"
  })
  void twoPointFacesAndStorageAgreeWithTheGeneralTerms(
      boolean large, boolean capillary, String slopes) {
    Random random = new Random(5);
    // The larger mesh has two chunks, and so faces of which each chunk has one side.
    Mesh mesh =
        large
            ? RectangleMesh.ofSize(6, 6)
                .cells(12, 12)
                .pattern(RectangleMesh.Pattern.CROSSED)
                .build()
            : Samples.mesh(random, true);
    Problem problem = Samples.withCurvedFluids(Samples.problem(mesh, random, capillary)).build();
    Scheme scheme = Samples.scheme(Map.of("pressure_degree", 0, "slopes", slopes));
    Assembler assembler = new Assembler(problem, scheme, Samples.SERIAL);
    MeanFlow flow = (MeanFlow) assembler.flow;
    Space space = assembler.space;
    int cells = space.cells.count;
    Samples.scatter(assembler, random);
    // With a nearly level pressure the phases cross each other, and so some faces may flip.
    Arrays.setAll(assembler.state.pressure, cell -> 1 + 0.1 * random.nextDouble());
    Arrays.setAll(
        assembler.state.saturation,
        cell -> cell % 3 == 0 ? random.nextDouble() : random.nextBoolean() ? 0.12 : 0.93);
    CellSlope slope = new CellSlope(space.cells);
    for (int cell = 0; flow.slopes().sloped && cell < cells; cell++) {
      slope.set(cell, random.nextDouble(-1, 1), random.nextDouble(-1, 1), 0);
      flow.slopes().hold(cell, slope);
    }
    assembler.state.nonwetting.follow(0, cells);
    flow.update(0, cells, true);
    Durations durations =
        new Durations(
            1,
            0.8,
            new double[][] {
              random.doubles(space.mesh.faceCount()).toArray(),
              random.doubles(space.mesh.faceCount()).toArray()
            });
    MeanFlow.Parts parts = flow.parts;
    MeanFaces faces =
        new MeanFaces(
            problem,
            space,
            new FaceList(space, assembler.balances.jacobian, List.of()),
            scheme.penalty());
    MeanFaceTerm generalTerm =
        new MeanFaceTerm(
            new MeanFlow.Parts(
                space,
                parts.state(),
                parts.balances(),
                faces,
                parts.slopes(),
                parts.fluids(),
                parts.outflows(),
                null,
                parts.gravity()),
            durations,
            true);
    TwoPointTerm term = new TwoPointTerm(parts, faces);
    // That has the arms of the faces in single precision, so the general term gets the same.
    for (int listed = 0; listed < faces.list.count; listed++) {
      for (int at = faces.sideAt(listed, 0); at < faces.sideAt(listed, 1) + 2; at++) {
        faces.constants[at] = (float) faces.constants[at];
      }
    }

    double[] general =
        assembled(
            assembler,
            rows -> {
              assembler.state.phases.forEach(
                  phase -> new StorageTerm(space, Storage.CONSISTENT).add(phase, 0, cells, rows));
              IntStream.range(0, space.chunks.count())
                  .forEach(chunk -> generalTerm.addInterior(chunk));
            });
    double[] unrolled =
        assembled(
            assembler,
            rows -> {
              assembler.state.phases.forEach(
                  phase -> MeanStorageTerm.add(parts, phase, 0, cells, true));
              IntStream.range(0, space.chunks.count())
                  .forEach(chunk -> term.add(chunk, durations, true));
            });
    double[] generalFlips =
        assembled(
            assembler,
            rows ->
                IntStream.range(0, space.chunks.count())
                    .forEach(chunk -> generalTerm.addFlips(chunk, REACH)));
    double[] flips =
        assembled(
            assembler,
            rows ->
                IntStream.range(0, space.chunks.count())
                    .forEach(chunk -> term.addFlips(chunk, REACH)));

    assertThat(unrolled).containsExactly(general, within(1e-11));
    assertThat(faces.mayFlip).contains(true, false);
    assertThat(flips).containsExactly(generalFlips, within(1e-11));

    // Newton's method may take either for its last residual, and a resumed run must agree.
    assembled(
        assembler,
        rows ->
            IntStream.range(0, space.chunks.count())
                .forEach(chunk -> term.add(chunk, durations, true)));
    double[] withJacobian = assembler.balances.residual.clone();
    assembled(
        assembler,
        rows ->
            IntStream.range(0, space.chunks.count())
                .forEach(chunk -> term.add(chunk, durations, false)));
    assertThat(assembler.balances.residual).isEqualTo(withJacobian);
  }

  /** Returns all that some terms write. */
  private static double[] assembled(Assembler assembler, Consumer<CellRows> terms) {
    Balances balances = assembler.balances;
    Outflows outflows = ((MeanFlow) assembler.flow).outflows();
    int cells = assembler.space.cells.count;
    outflows.clear(0, cells);
    Arrays.stream(balances.crossed).forEach(masses -> Arrays.fill(masses, 0));
    terms.accept(CellRows.cleared(assembler.space, balances, balances.jacobian, true, 0, cells));
    return Stream.of(
            balances.residual,
            balances.jacobian.values(),
            balances.crossed[0],
            balances.crossed[1],
            IntStream.range(0, cells)
                .mapToDouble(
                    cell ->
                        outflows.value(
                            cell,
                            0.4,
                            assembler.space.pores.curves(cell).valuesAt(0.4, new Tangents())))
                .toArray(),
            IntStream.range(0, cells).mapToDouble(outflows::capillaryShare).toArray())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
