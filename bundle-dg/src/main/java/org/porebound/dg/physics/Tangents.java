package org.porebound.dg.physics;

/** Straight lines that touch both relative permeabilities at some saturation. */
public final class Tangents {
  // For each phase: a point on its line, and the slope.
  double wettingAt;
  double wettingValue;
  double wettingSlope;
  double nonwettingAt;
  double nonwettingValue;
  double nonwettingSlope;

  /** In a table: the saturation at which the next lines take over, and those lines. */
  double end = Double.NaN;

  Tangents next = this;

  public double wetting(double s) {
    return wettingValue + wettingSlope * (s - wettingAt);
  }

  public double nonwetting(double s) {
    return nonwettingValue + nonwettingSlope * (s - nonwettingAt);
  }

  public double wettingSlope() {
    return wettingSlope;
  }

  public double nonwettingSlope() {
    return nonwettingSlope;
  }
}
