package org.porebound.dg.physics;

/** A fluid at one pressure of its own, with the derivatives by that pressure. */
public final class FluidPoint {
  /** The length of a point in a flat array. */
  public static final int SIZE = 4;

  // The places of its parts there.
  public static final int DENSITY = 0;
  public static final int DENSITY_SLOPE = 1;
  public static final int FLUIDITY = 2;
  public static final int THINNING = 3;

  public double density;
  public double densitySlope;

  /** 1 / μ, times any factor on the permeability. */
  public double fluidity;

  /** See {@link PhaseLaws#thinning}. */
  public double thinning;

  /** The relative change of the fluidity with s at a fixed P, by the rock's other pressure. */
  public double opening;

  public void evaluate(PhaseLaws laws, double ownPressure) {
    evaluateValues(laws, ownPressure);
    densitySlope = laws.densitySlope(ownPressure);
    thinning = laws.thinning(ownPressure, fluidity);
  }

  /** Leaves the derivatives as they were. */
  public void evaluateValues(PhaseLaws laws, double ownPressure) {
    density = laws.density(ownPressure);
    fluidity = laws.fluidity(ownPressure);
  }

  public void store(double[] values, int at) {
    values[at + DENSITY] = density;
    values[at + DENSITY_SLOPE] = densitySlope;
    values[at + FLUIDITY] = fluidity;
    values[at + THINNING] = thinning;
  }

  public void load(double[] values, int at) {
    density = values[at + DENSITY];
    densitySlope = values[at + DENSITY_SLOPE];
    fluidity = values[at + FLUIDITY];
    thinning = values[at + THINNING];
  }

  /** Joins a factor on permeability, whose pressure less this fluid's has a slope by s. */
  void compact(double factor, double relativeSlope, double pressureSlope) {
    fluidity *= factor;
    thinning += relativeSlope;
    opening = relativeSlope * pressureSlope;
  }
}
