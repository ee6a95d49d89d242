package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.model.Field;
import org.porebound.api.model.Fluid;
import org.porebound.io.text.Words;

/** The fluids and gravity of a case. Each is empty if its table is faulty. */
record Physics(Optional<Fluid> wetting, Optional<Fluid> nonwetting, Optional<double[]> gravity) {
  static Physics read(Table top) {
    return new Physics(
        top.section("wetting", Keys.FLUID, Physics::fluid),
        top.section("nonwetting", Keys.FLUID, Physics::fluid),
        top.sectionOrEmpty("physics")
            .attempt(
                v ->
                    given(
                        v.table(Keys.PHYSICS)
                            .optional("gravity", Physics::vector, new double[2]))));
  }

  /** Reads {@code { hydrostatic = ..., at = ... }}, the pressure of the wetting phase at rest. */
  Field hydrostatic(Value value, Optional<Domain> domain) {
    Table table = value.table(Keys.HYDROSTATIC);
    Optional<Double> pressure = table.required("hydrostatic", Measure.PRESSURE);
    Optional<double[]> at =
        table.required("at", "the point [x, y] with that pressure", Domain::point);
    if (!hasGravity()) {
      value.warn("is the same everywhere, since [physics] sets no gravity");
    }
    return atRest(given(wetting), given(pressure), given(at), given(domain), value);
  }

  /**
   * Returns the pressure of a fluid at rest, after making sure that it exists all over the mesh.
   */
  Field atRest(Fluid fluid, double pressure, double[] at, Domain domain, Value place) {
    Field field = fluid.hydrostatic(pressure, at, given(gravity));
    for (Vector2D corner : domain.corners()) {
      double there = field.valueAt(corner.toArray(), 0);
      if (!Measure.PRESSURE.allows(there)) {
        throw place.fault(
            "gives a pressure of "
                + Words.number(there)
                + " Pa at "
                + Words.point(corner.toArray())
                + "; check the point, which is in the mesh's coordinates, and the fluid's compressibility");
      }
    }
    return field;
  }

  boolean hasGravity() {
    return Arrays.stream(given(gravity)).anyMatch(g -> g != 0);
  }

  private static double[] vector(Value value) {
    return value.array(2, "such as [0, -9.81]").stream()
        .mapToDouble(Measure.ACCELERATION::read)
        .toArray();
  }

  private static Fluid fluid(Table table) {
    Optional<Double> density = table.required("density", Measure.DENSITY);
    Optional<Double> viscosity = table.required("viscosity", Measure.VISCOSITY);
    Optional<Double> compressibility =
        table.optional("compressibility", Measure.COMPRESSIBILITY::read, 0.0);
    return Fluid.builder()
        .density(given(density))
        .viscosity(given(viscosity))
        .compressibility(given(compressibility))
        .build();
  }
}
