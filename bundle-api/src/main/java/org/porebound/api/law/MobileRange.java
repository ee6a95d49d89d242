package org.porebound.api.law;

import org.porebound.api.InputException;

/** The wetting saturations between which both phases can move. Immutable. */
public final class MobileRange {
  private final double lower;
  private final double upper;

  private MobileRange(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Returns the range that two residual saturations leave.
   *
   * @throws InputException if one is negative or they sum to 1 or more
   */
  public static MobileRange ofResiduals(double wetting, double nonwetting) {
    if (!(wetting >= 0 && nonwetting >= 0 && wetting + nonwetting < 1)) {
      throw new InputException(
          "residual_saturation",
          "expected two values from 0 that sum to less than 1, found "
              + wetting
              + " and "
              + nonwetting);
    }
    return new MobileRange(wetting, 1 - nonwetting);
  }

  /** Returns the residual saturation of the wetting phase. */
  public double lower() {
    return lower;
  }

  /** Returns one minus the residual saturation of the non-wetting phase. */
  public double upper() {
    return upper;
  }

  /** Returns {@code upper() - lower()}. */
  public double width() {
    return upper - lower;
  }
}
