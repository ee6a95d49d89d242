package org.porebound.dg;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.InputException;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/**
 * One face of a {@link Boundary}, with what is prescribed on it during a step. Arrays of two hold
 * the Gauss point near end A, and then the one near B.
 */
final class BoundaryFace {
  final int meshFace;
  final int cell;
  final int rockType;

  /** The cell's corners at A, at B and opposite. */
  final int[] corners;

  final double[] constants = new double[FaceEnds.CONSTANTS];
  final double penalty;
  final double[] pressure = new double[2];

  /** NaN where none is given. */
  final double[] saturation = new double[2];

  /** By equation, in kg/s for the area of the point. */
  final double[][] inflow = new double[2][2];

  boolean holdsPressure;

  private final Boundary boundary;
  private final double[][] points = new double[2][];
  private final double pointArea;

  BoundaryFace(Problem problem, EdgeFlux flux, Boundary boundary, int meshFace) {
    this.boundary = boundary;
    this.meshFace = meshFace;
    FaceEnds ends = FaceEnds.of(problem, meshFace, 0);
    cell = ends.cell();
    rockType = problem.rock().typeIndex(cell);
    corners = new int[] {ends.a(), ends.b(), ends.opposite()};
    pointArea = ends.pointArea();
    Vector2D normal = ends.outwardNormal();
    ends.writeConstants(normal, 1, constants, 0);
    penalty =
        pointArea
            * flux.boundaryPenalty(ends.permeabilityAlong(normal))
            / problem.mesh().diameter(cell);
    Vector2D a = ends.triangle().corner(ends.a() % 3);
    Vector2D b = ends.triangle().corner(ends.b() % 3);
    points[0] = a.add(FaceSide.FAR, a.vectorTo(b)).toArray();
    points[1] = b.add(FaceSide.FAR, b.vectorTo(a)).toArray();
  }

  /** Takes the condition in force at a step's start, and evaluates it at its end. */
  void evaluate(double start, double end) {
    BoundaryCondition condition = boundary.schedule().at(start);
    holdsPressure = condition.pressure().isPresent();
    for (int i = 0; i < 2; i++) {
      pressure[i] = sample("pressure", condition.pressure(), i, end, 0);
      saturation[i] = sample("saturation", condition.saturation(), i, end, Double.NaN);
      if (saturation[i] < 0 || saturation[i] > 1) {
        throw refusal("saturation", "a number from 0 to 1", saturation[i], i, end);
      }
      for (Phase phase : Phase.values()) {
        inflow[PhaseFields.equationOf(phase)][i] =
            pointArea * sample("flux", condition.flux(phase), i, end, 0);
      }
    }
  }

  private double sample(String what, Optional<Field> field, int i, double time, double absent) {
    if (field.isEmpty()) {
      return absent;
    }
    double value = field.get().valueAt(points[i], time);
    if (!Double.isFinite(value)) {
      throw refusal(what, "a finite number", value, i, time);
    }
    return value;
  }

  private InputException refusal(String what, String expected, double found, int i, double time) {
    return new InputException(
        "boundary",
        "the %s on \"%s\" is %s at %s and t = %s s; expected %s"
            .formatted(what, boundary.name(), found, Arrays.toString(points[i]), time, expected));
  }
}
