package org.porebound.api.model;

import java.util.Arrays;

/** The hole of a well, drilled at a point through the whole thickness. Immutable. */
public final class Bore {
  private final double[] position;
  private final double radius;
  private final double skin;

  private Bore(double[] position, double radius, double skin) {
    this.position = position;
    this.radius = radius;
    this.skin = skin;
  }

  /** Returns a bore with no skin. Position and radius are in metres. */
  public static Bore at(double[] position, double radius) {
    Arrays.stream(position).forEach(x -> Checks.finite("at", x));
    return new Bore(position.clone(), Checks.positive("radius", radius), 0);
  }

  /** Returns this bore with a skin factor: positive for damage, negative for stimulation. */
  public Bore withSkin(double value) {
    return new Bore(position, radius, Checks.finite("skin", value));
  }

  /** Returns a copy of the position. */
  public double[] position() {
    return position.clone();
  }

  /** Returns the radius. */
  public double radius() {
    return radius;
  }

  /** Returns the skin factor. */
  public double skin() {
    return skin;
  }
}
