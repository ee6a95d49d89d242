package org.porebound.dg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Field;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;

/** What the boundaries prescribe at their Gauss points during a step. */
final class BoundaryValues {
  /** One face of a boundary. Arrays hold the point near end A, and then the one near B. */
  static final class Face {
    final int half;
    final double[] pressure = new double[2];

    /** NaN where none is given. */
    final double[] saturation = new double[2];

    /** By equation, in kg/s for the area of the point. */
    final double[][] inflow = new double[2][2];

    boolean holdsPressure;

    private final Boundary boundary;
    private final double[][] points = new double[2][2];
    private final double pointArea;

    private Face(Problem problem, Boundary boundary, int face) {
      this.boundary = boundary;
      half = FaceGeometry.halfOf(problem.mesh(), face, 0);
      pointArea = problem.mesh().faceMeasure(face) * problem.thickness() / 2;
      Triangle triangle = new Triangle(problem.mesh(), half / 3);
      int a = Triangle.next(half % 3);
      triangle.locate(a, FaceGeometry.NEAR, FaceGeometry.FAR, points[0]);
      triangle.locate(a, FaceGeometry.FAR, FaceGeometry.NEAR, points[1]);
    }

    private void evaluate(double start, double end) {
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

  private final List<Face> faces = new ArrayList<>();
  private final int[] faceOfHalf;

  BoundaryValues(Problem problem) {
    faceOfHalf = new int[problem.mesh().cornerCount()];
    Arrays.fill(faceOfHalf, -1);
    for (Boundary boundary : problem.boundaries()) {
      for (int index : boundary.faces()) {
        Face face = new Face(problem, boundary, index);
        faceOfHalf[face.half] = faces.size();
        faces.add(face);
      }
    }
  }

  /** Takes the conditions in force at a step's start, and evaluates them at its end. */
  void evaluate(double start, double end) {
    for (Face face : faces) {
      face.evaluate(start, end);
    }
  }

  List<Face> faces() {
    return faces;
  }

  /** Returns the values on a boundary half-face, or null if it is always closed. */
  @Nullable Face at(int half) {
    return faceOfHalf[half] < 0 ? null : faces.get(faceOfHalf[half]);
  }
}
