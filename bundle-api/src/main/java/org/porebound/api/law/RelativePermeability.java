package org.porebound.api.law;

/** The relative permeabilities of both phases, as curves of the wetting saturation. Immutable. */
public final class RelativePermeability {
  private final Curve wetting;
  private final Curve nonwetting;

  private RelativePermeability(Curve wetting, Curve nonwetting) {
    this.wetting = wetting;
    this.nonwetting = nonwetting;
  }

  /** Pairs two curves. Neither may be negative, and they may not vanish together. */
  public static RelativePermeability of(Curve wetting, Curve nonwetting) {
    return new RelativePermeability(wetting, nonwetting);
  }

  /** Returns s<sub>e</sub>² and (1 − s<sub>e</sub>)², with s<sub>e</sub> held to [0, 1]. */
  public static RelativePermeability quadratic(MobileRange range) {
    return of(
        new Square(range.lower(), 1 / range.width()),
        new Square(range.upper(), -1 / range.width()));
  }

  /** Returns the curve of the wetting phase, which does not fall. */
  public Curve wetting() {
    return wetting;
  }

  /** Returns the curve of the non-wetting phase, which does not rise. */
  public Curve nonwetting() {
    return nonwetting;
  }

  private record Square(double root, double scale) implements Curve {
    @Override
    public double value(double saturation) {
      double effective = (saturation - root) * scale;
      return effective <= 0 ? 0 : effective >= 1 ? 1 : effective * effective;
    }

    @Override
    public double slope(double saturation) {
      double effective = (saturation - root) * scale;
      return effective <= 0 || effective > 1 ? 0 : 2 * effective * scale;
    }
  }
}
