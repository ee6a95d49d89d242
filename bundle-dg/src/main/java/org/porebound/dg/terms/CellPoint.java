package org.porebound.dg.terms;

import org.porebound.dg.physics.PermeabilityCurves;
import org.porebound.dg.physics.PhaseLaws;

/**
 * One cell, copied out for the faces of a {@link TwoPointPatch}. The compiler reads a field with
 * one instruction, where an element of a flat array takes five.
 */
final class CellPoint {
  final PhasePoint wetting = new PhasePoint(PhaseLaws.WETTING);
  final PhasePoint nonwetting = new PhasePoint(PhaseLaws.NONWETTING);
  int cell;
  PermeabilityCurves curves;

  // The mean saturation, its held slope, θ, and dθ/ds.
  double saturation;
  double slopeX;
  double slopeY;
  double slopeZ;
  double share;
  double shareSlope;

  CellPoint(PermeabilityCurves any) {
    curves = any;
  }

  void load(MeanFlow.Parts parts, int index, boolean own) {
    State state = parts.state();
    PermeabilityCurves found = parts.space().pores.curves(index);
    // Storing a reference costs the collector's bookkeeping too.
    if (found != curves) {
      curves = found;
    }
    cell = index;
    saturation = state.saturation[index];
    parts.slopes().load(index, this);
    wetting.load(parts, state.wetting, index, own);
    nonwetting.load(parts, state.nonwetting, index, own);
  }

  /** Returns slope·r for one side of a face, which is counted as twice the face plus the side. */
  double rise(float[] arms, int half) {
    return arms.length == 0
        ? 0
        : slopeX * arms[3 * half] + slopeY * arms[3 * half + 1] + slopeZ * arms[3 * half + 2];
  }

  double trace(double rise) {
    return saturation + share * rise;
  }

  /** Returns the derivative of the trace by the mean. */
  double traceSlope(double rise) {
    return 1 + shareSlope * rise;
  }
}
