package org.porebound.api.model;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What holds on a part of the boundary: a pressure, mass fluxes, or neither. Immutable. */
public final class BoundaryCondition {
  private static final BoundaryCondition CLOSED = new BoundaryCondition(null, null, Map.of());

  private final @Nullable Field pressure;
  private final @Nullable Field saturation;
  private final Map<Phase, Field> fluxes;

  private BoundaryCondition(
      @Nullable Field pressure, @Nullable Field saturation, Map<Phase, Field> fluxes) {
    this.pressure = pressure;
    this.saturation = saturation;
    this.fluxes = fluxes;
  }

  /** Nothing crosses the boundary. */
  public static BoundaryCondition closed() {
    return CLOSED;
  }

  /** The wetting pressure is given, in Pa. What flows back in has the saturation found inside. */
  public static BoundaryCondition outflow(Field pressure) {
    return new BoundaryCondition(pressure, null, Map.of());
  }

  /** The wetting pressure, in Pa, and the saturation are given. */
  public static BoundaryCondition dirichlet(Field pressure, Field saturation) {
    return new BoundaryCondition(pressure, saturation, Map.of());
  }

  /** The mass flux of each phase is given, in kg/(m² s), positive into the domain. */
  public static BoundaryCondition fluxes(Field wetting, Field nonwetting) {
    return new BoundaryCondition(
        null, null, Map.of(Phase.WETTING, wetting, Phase.NONWETTING, nonwetting));
  }

  /** Returns the pressure, if it is given. */
  public Optional<Field> pressure() {
    return Optional.ofNullable(pressure);
  }

  /** Returns the saturation, if it is given. */
  public Optional<Field> saturation() {
    return Optional.ofNullable(saturation);
  }

  /** Returns a phase's mass flux, if it is given. */
  public Optional<Field> flux(Phase phase) {
    return Optional.ofNullable(fluxes.get(phase));
  }
}
