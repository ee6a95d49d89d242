package org.porebound.dg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.porebound.api.RunContext;
import org.porebound.api.Settings;
import org.porebound.api.law.Curve;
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

/** Small problems with every feature on, in units that make all terms of one size. */
final class Samples {
  static final RunContext SERIAL = RunContext.serial(unused -> {});

  static final Curve CAPILLARY =
      new Curve() {
        @Override
        public double value(double s) {
          return 0.8 * Math.exp(-2 * s);
        }

        @Override
        public double slope(double s) {
          return -2 * value(s);
        }
      };

  private Samples() {}

  static Scheme scheme(Map<String, ?> settings) {
    return Scheme.of(Settings.of(settings).validatedAgainst(Scheme.SETTINGS));
  }

  /** A jittered 3 x 2 rectangle whose cells have either orientation. */
  static Mesh mesh(Random random) {
    Mesh regular = RectangleMesh.ofSize(3, 2).cells(3, 2).build();
    double[] xy = regular.coordinates();
    Arrays.setAll(xy, i -> xy[i] + 0.3 * (random.nextDouble() - 0.5));
    int[] corners = regular.cellVertices();
    for (int cell = 0; cell < regular.cellCount(); cell += 3) {
      corners[3 * cell] = regular.vertex(cell, 1);
      corners[3 * cell + 1] = regular.vertex(cell, 0);
    }
    Mesh mesh = Mesh.ofTriangles(xy, corners);
    Map<String, int[]> sides = new HashMap<>();
    for (String side : regular.faceGroupNames()) {
      sides.put(
          side,
          Arrays.stream(regular.faceGroup(side))
              .map(
                  f ->
                      mesh.findFace(regular.faceVertex(f, 0), regular.faceVertex(f, 1))
                          .orElseThrow())
              .toArray());
    }
    return mesh.withFaceGroups(sides);
  }

  /** Compressible, anisotropic, of two rock types, with gravity and each kind of boundary. */
  static Problem.Builder problem(Mesh mesh, Random random, boolean capillary) {
    int cells = mesh.cellCount();
    double[] tensors = new double[3 * cells];
    Arrays.setAll(tensors, i -> i % 3 == 1 ? random.nextDouble() - 0.5 : 0.6 + random.nextDouble());
    List<RockType> types =
        Stream.of(MobileRange.ofResiduals(0.1, 0.05), MobileRange.ofResiduals(0.15, 0.1))
            .map(RockType::of)
            .map(type -> capillary ? type.withCapillaryPressure(CAPILLARY) : type)
            .toList();
    Field slanted = (point, time) -> 1.3 + 0.3 * point[1] + 0.1 * time;
    return Problem.builder(mesh)
        .thickness(1.7)
        .rock(
            Rock.builder(mesh)
                .porosity(random.doubles(cells, 0.1, 0.4).toArray())
                .permeabilityTensor(tensors)
                .compressibility(random.doubles(cells, 0, 0.3).toArray())
                .types(types, random.ints(cells, 0, 2).toArray())
                .build())
        .fluid(
            Phase.WETTING, Fluid.builder().density(1.2).viscosity(0.7).compressibility(0.2).build())
        .fluid(
            Phase.NONWETTING,
            Fluid.builder().density(0.8).viscosity(1.9).compressibility(0.5).build())
        .gravity(0.2, -0.6)
        .initialPressure(InitialField.uniform(1.5))
        .initialSaturation(InitialField.uniform(0.4))
        .source(Phase.WETTING, (point, time) -> point[0] * time)
        .boundary(side(mesh, "left", BoundaryCondition.dirichlet(slanted, Field.constant(0.7))))
        .boundary(side(mesh, "right", BoundaryCondition.outflow(slanted)))
        .boundary(side(mesh, "top", BoundaryCondition.fluxes(slanted, Field.constant(-0.2))));
  }

  static Boundary side(Mesh mesh, String name, BoundaryCondition condition) {
    return Boundary.of(name, mesh.faceGroup(name), condition);
  }

  /** Starts a step from one random state, and leaves the assembler at another. */
  static Assembler midStep(Problem problem, Scheme scheme, Random random) {
    int corners = problem.mesh().cornerCount();
    Assembler assembler = new Assembler(problem, scheme, SERIAL);
    assembler.beginStep(
        ScheduledStart.of(
            problem,
            1,
            0.3,
            random.doubles(corners, 1, 2).toArray(),
            random.doubles(corners, 0.2, 0.8).toArray()));
    Arrays.setAll(assembler.state.pressure, i -> 1 + random.nextDouble());
    Arrays.setAll(assembler.state.saturation, i -> 1.1 * random.nextDouble());
    return assembler;
  }
}
