package org.porebound.dg.terms;

import static org.porebound.dg.physics.PhaseLaws.NONWETTING;
import static org.porebound.dg.physics.PhaseLaws.WETTING;

import java.util.Arrays;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.physics.PhaseLaws;
import org.porebound.dg.physics.Pores;
import org.porebound.dg.physics.Tangents;

/**
 * How the outflow of each cell hangs on its own saturation, as of the last Jacobian. With the
 * pressures fixed, and in pore volumes over the step, the part of its balances that does is
 *
 * <pre>
 * Φ(s) = s + aw krw(s) − an krn(s) − b pc(s),
 * </pre>
 *
 * <p>which rises with s. A correction of Newton's method is a linear forecast of Φ.
 */
public final class Outflows {
  private final Pores pores;

  private final PhaseLaws nonwetting;

  // By cell, in m³ for a unit kr or pressure: a by equation, and b.
  private final double[][] drives;
  private final double[] capillarity;

  // By cell: the derivatives of the volume rate that leaves it.
  private final double[] byPressure;
  private final double[] byCapillaryPressure;

  Outflows(Space space, State state) {
    pores = space.pores;

    nonwetting = state.nonwetting.laws;
    drives = new double[2][space.cells.count];
    capillarity = new double[nonwetting.capillary ? space.cells.count : 0];
    byPressure = new double[capillarity.length];
    byCapillaryPressure = new double[capillarity.length];
  }

  void clear(int from, int to) {
    Arrays.fill(drives[WETTING], from, to, 0);
    Arrays.fill(drives[NONWETTING], from, to, 0);
    if (nonwetting.capillary) {
      Arrays.fill(capillarity, from, to, 0);
      Arrays.fill(byPressure, from, to, 0);
      Arrays.fill(byCapillaryPressure, from, to, 0);
    }
  }

  /** Adds a face, as last evaluated, to the cell on the side of a sign. */
  void add(int cell, double sign, MeanFlux flux, double duration) {
    for (int equation = 0; equation < 2; equation++) {
      double leaving = sign * flux.drive[equation];
      addDrive(cell, equation, leaving > 0 ? duration * leaving * flux.fluidity[equation] : 0);
    }
    if (nonwetting.capillary) {
      addCapillary(
          cell,
          duration * flux.counterflowConductance(),
          flux.conductance(),
          flux.capillaryConductance());
    }
  }

  /** Adds to a, in m³. */
  void addDrive(int cell, int equation, double volume) {
    drives[equation][cell] += volume;
  }

  /** Adds to b, and to the derivatives of the volume rate by the jumps of p and of pc. */
  void addCapillary(int cell, double counterflow, double conductance, double capillaryConductance) {
    capillarity[cell] += counterflow;
    byPressure[cell] += conductance;
    byCapillaryPressure[cell] += capillaryConductance;
  }

  /** Returns by how much p must fall for a unit rise of pc to leave the whole outflow as it is. */
  public double capillaryShare(int cell) {
    return nonwetting.capillary && byPressure[cell] > 0
        ? byCapillaryPressure[cell] / byPressure[cell]
        : 0;
  }

  /** Returns Φ(s), given the cell's relative permeabilities there. */
  public double value(int cell, double s, Tangents kr) {
    double leaving =
        drives[WETTING][cell] * kr.wetting(s)
            - drives[NONWETTING][cell] * kr.nonwetting(s)
            - (!nonwetting.capillary || capillarity[cell] == 0
                ? 0
                : capillarity[cell] * nonwetting.capillaryPressure(cell, s));
    return s + leaving / pores.volume[cell];
  }

  /** Returns dΦ/ds likewise. */
  public double slope(int cell, double s, Tangents kr) {
    double leaving =
        drives[WETTING][cell] * kr.wettingSlope()
            - drives[NONWETTING][cell] * kr.nonwettingSlope()
            - (!nonwetting.capillary || capillarity[cell] == 0
                ? 0
                : capillarity[cell] * nonwetting.capillarySlope(cell, s));
    return 1 + leaving / pores.volume[cell];
  }
}
