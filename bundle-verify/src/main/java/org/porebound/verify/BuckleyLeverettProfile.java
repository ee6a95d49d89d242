package org.porebound.verify;

/**
 * Buckley and Leverett's solution for quadratic relative permeabilities: a rarefaction from an
 * effective saturation of 1 at the inlet, ended by a shock. Places are shares of the length.
 */
final class BuckleyLeverettProfile {
  private static final int BISECTIONS = 50;
  private static final int PANELS = 20_000;

  private final double viscosityRatio;
  private final double injected;
  private final double[] resistances = new double[PANELS + 1];

  /**
   * Finds the profile at one time.
   *
   * @param viscosityRatio wetting over non-wetting viscosity, M
   * @param injected the volume that has entered, over the movable pore volume
   */
  BuckleyLeverettProfile(double viscosityRatio, double injected) {
    this.viscosityRatio = viscosityRatio;
    this.injected = injected;
    for (int panel = 0; panel < PANELS; panel++) {
      double mobility = totalMobility(effectiveSaturation((panel + 0.5) / PANELS));
      resistances[panel + 1] = resistances[panel] + 1 / mobility;
    }
  }

  double effectiveSaturation(double place) {
    // Welge's tangent touches the fractional flow at sqrt(M / (1 + M)).
    double low = Math.sqrt(viscosityRatio / (1 + viscosityRatio));
    if (place > reach(low)) {
      return 0;
    }
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (reach(middle) > place) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the share of the whole pressure drop that falls between the inlet and a place. */
  double pressureDrop(double place) {
    int panel = Math.min((int) (place * PANELS), PANELS - 1);
    double within = (place * PANELS - panel) * (resistances[panel + 1] - resistances[panel]);
    return (resistances[panel] + within) / resistances[PANELS];
  }

  /** How far a saturation has come: the injected volume times the slope of the fractional flow. */
  private double reach(double s) {
    double total = totalMobility(s);
    return injected * 2 * viscosityRatio * s * (1 - s) / (total * total);
  }

  private double totalMobility(double s) {
    return s * s + viscosityRatio * (1 - s) * (1 - s);
  }
}
