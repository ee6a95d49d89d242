package org.porebound.dg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;

/**
 * Peaceman's index for any triangulation: θ k H / (ln(r₀ / r_w) + skin) for each cell that touches
 * a bore over an angle θ.
 *
 * <p>The equivalent radius r₀ is where steady radial flow has the pressure that the scheme gives at
 * the bore. No formula holds for all meshes, so it is measured: the scheme solves that flow on the
 * few rings of cells around the bore. Angles and radii are those of the plane stretched to make the
 * rock isotropic.
 */
final class WellIndex {
  private static final int RINGS = 4;
  private static final int ENOUGH_CELLS = 150;
  private static final double AT_CORNER = 1e-7;

  /** In unit rock, this σ is as good as the paper's: either makes the pressure continuous. */
  private static final double STIFF_PENALTY = 1e5;

  private final Mesh mesh;
  private final double[] position;
  private final int[] touching;
  private final Tensor shape;
  private final AffineTransformMatrix2D stretch;
  private final double[] angles;
  private final double wholeAngle;

  private WellIndex(Problem problem, Bore bore) {
    mesh = problem.mesh();
    position = bore.position();
    touching = mesh.cellsAt(position);
    shape =
        Arrays.stream(touching)
            .mapToObj(cell -> Tensor.permeability(problem.rock(), cell))
            .reduce(Tensor::plus)
            .orElseThrow()
            .shape();
    stretch = shape.toIsotropic();
    angles = Arrays.stream(touching).mapToDouble(this::angleIn).toArray();
    wholeAngle = Arrays.stream(angles).sum();
  }

  /** Returns the index, in m³, of each cell that touches a bore. */
  static Map<Integer, Double> ofCells(Problem problem, EdgeFlux flux, String name, Bore bore) {
    WellIndex site = new WellIndex(problem, bore);
    double logRadius =
        site.logEquivalentRadius(
            flux instanceof PenaltyFlux ? new PenaltyFlux(STIFF_PENALTY) : flux);
    double resistance =
        logRadius - Math.log(bore.radius() * site.shape.meanStretch()) + bore.skin();
    if (!(resistance > 0)) {
      throw new InputException(
          "well",
          String.format(
              Locale.ROOT,
              "the cells around \"%s\" are too small for its radius and skin: they resolve the flow"
                  + " down to %.3g m, inside the bore's effective radius of %.3g m. Make them at"
                  + " least %.2g times as wide",
              name,
              Math.exp(logRadius),
              Math.exp(logRadius - resistance),
              1.5 * Math.exp(-resistance)));
    }
    Map<Integer, Double> indices = new TreeMap<>();
    for (int i = 0; i < site.touching.length; i++) {
      double permeability = Tensor.permeability(problem.rock(), site.touching[i]).magnitude();
      indices.put(
          site.touching[i], site.angles[i] * permeability * problem.thickness() / resistance);
    }
    return indices;
  }

  /** A unit rate in unit rock gives p = −ln(r) / θ, so the scheme's p at the bore gives ln r₀. */
  private double logEquivalentRadius(EdgeFlux flux) {
    Problem radial = radialFlow(patchCells());
    Assembler assembler =
        new Assembler(
            radial,
            new Scheme(flux, false, Storage.CONSISTENT, 1),
            RunContext.serial(unused -> {}));
    double[] zeros = new double[radial.mesh().cornerCount()];
    assembler.beginStep(ScheduledStart.of(radial, 0, 1, zeros, zeros));
    assembler.assemble(true);
    double[] pressure =
        SinglePhaseSolver.pressure(assembler.balances.jacobian, assembler.balances.residual);
    double atBore = 0;
    for (int i = 0; i < touching.length; i++) {
      double[] gauge = mesh.barycentric(touching[i], position);
      for (int corner = 0; corner < 3; corner++) {
        atBore += angles[i] / wholeAngle * gauge[corner] * pressure[3 * i + corner];
      }
    }
    return -wholeAngle * atBore;
  }

  /** Returns the cells that touch the bore, and then ring after ring of those around them. */
  private List<Integer> patchCells() {
    List<Integer> patch = new ArrayList<>(Arrays.stream(touching).boxed().toList());
    BitSet taken = new BitSet();
    BitSet reached = new BitSet();
    patch.forEach(taken::set);
    for (int ring = 0; ring < RINGS && patch.size() < ENOUGH_CELLS; ring++) {
      for (int cell : patch) {
        IntStream.range(0, 3).forEach(corner -> reached.set(mesh.vertex(cell, corner)));
      }
      for (int i = 0; i < patch.size(); i++) {
        for (int corner = 0; corner < 3; corner++) {
          int other = mesh.neighbour(patch.get(i), corner);
          if (other != Mesh.OUTSIDE
              && !taken.get(other)
              && IntStream.range(0, 3).anyMatch(k -> reached.get(mesh.vertex(other, k)))) {
            taken.set(other);
            patch.add(other);
          }
        }
      }
    }
    return patch;
  }

  private Problem radialFlow(List<Integer> patch) {
    Mesh local = patchMesh(patch);
    Fluid unit = Fluid.builder().density(1).viscosity(1).build();
    Problem.Builder problem =
        Problem.builder(local)
            .rock(
                Rock.builder(local)
                    .porosity(1)
                    .permeabilityTensor(shape.xx(), shape.xy(), shape.yy())
                    .build())
            .fluid(Phase.WETTING, unit)
            .fluid(Phase.NONWETTING, unit)
            .initialPressure(InitialField.uniform(0))
            .initialSaturation(InitialField.uniform(0));
    for (int i = 0; i < touching.length; i++) {
      WellControl part = WellControl.inject(Phase.NONWETTING).withRate(angles[i] / wholeAngle);
      problem.well(Well.inCells("part " + i, new int[] {i}, Schedule.of(part)));
    }
    addRim(problem, local, patch);
    return problem.build();
  }

  /**
   * Gives the exact pressure where the patch was cut from the mesh. Walls may be too near for that,
   * since a given pressure would hide the scheme's error, so they get the exact flux. The furthest
   * face has a pressure in any case.
   */
  private void addRim(Problem.Builder problem, Mesh local, List<Integer> patch) {
    int[] rim = IntStream.range(0, local.faceCount()).filter(local::isBoundary).toArray();
    int furthest =
        Arrays.stream(rim)
            .boxed()
            .max(Comparator.comparingDouble(face -> distanceToMiddle(local, face)))
            .orElseThrow();
    Field exact = (point, time) -> -Math.log(fromBore(point).norm()) / wholeAngle;
    for (int face : rim) {
      int own = local.faceCell(face, 0);
      int corner = local.face(own, 0) == face ? 0 : local.face(own, 1) == face ? 1 : 2;
      int cell = patch.get(own);
      BoundaryCondition condition = BoundaryCondition.outflow(exact);
      if (face != furthest && mesh.neighbour(cell, corner) == Mesh.OUTSIDE) {
        double leaving = subtended(cell, corner) / wholeAngle / local.faceMeasure(face);
        condition = BoundaryCondition.fluxes(Field.constant(0), Field.constant(-leaving));
      }
      problem.boundary(Boundary.of("rim", new int[] {face}, condition));
    }
  }

  private Mesh patchMesh(List<Integer> patch) {
    Map<Integer, Integer> renumbered = new LinkedHashMap<>();
    int[] corners = new int[3 * patch.size()];
    for (int i = 0; i < corners.length; i++) {
      int vertex = mesh.vertex(patch.get(i / 3), i % 3);
      renumbered.putIfAbsent(vertex, renumbered.size());
      corners[i] = renumbered.getOrDefault(vertex, -1);
    }
    double[] coordinates =
        renumbered.keySet().stream().flatMapToDouble(v -> Arrays.stream(mesh.point(v))).toArray();
    return Mesh.ofTriangles(coordinates, corners);
  }

  private double distanceToMiddle(Mesh local, int face) {
    return fromBore(local.point(local.faceVertex(face, 0)))
        .add(fromBore(local.point(local.faceVertex(face, 1))))
        .norm();
  }

  private double angleIn(int cell) {
    return subtended(cell, 0) + subtended(cell, 1) + subtended(cell, 2);
  }

  /**
   * Returns the angle under which the bore sees the face opposite to a corner: negative from
   * behind, and zero if it lies in line with the face.
   */
  private double subtended(int cell, int corner) {
    double side = mesh.barycentric(cell, position)[corner];
    if (Math.abs(side) < AT_CORNER) {
      return 0;
    }
    int a = Triangle.next(corner);
    Vector2D toA = fromBore(mesh.point(mesh.vertex(cell, a)));
    Vector2D toB = fromBore(mesh.point(mesh.vertex(cell, Triangle.next(a))));
    return Math.copySign(toA.angle(toB), side);
  }

  private Vector2D fromBore(double[] point) {
    return stretch.applyVector(Vector2D.of(position).vectorTo(Vector2D.of(point)));
  }
}
