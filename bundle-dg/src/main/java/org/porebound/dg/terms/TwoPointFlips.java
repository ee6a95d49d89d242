package org.porebound.dg.terms;

import java.util.ArrayList;
import java.util.List;
import org.porebound.dg.flux.MeanFlux;

/**
 * The faces of a {@link TwoPointPatch} on which a phase would flow far more easily if its drive
 * turned round. See {@link MeanFlux#differentiateFlips}.
 */
final class TwoPointFlips {
  /**
   * One phase on one face.
   *
   * @param conduction what a flip would add to the derivative of the mass by the jump of P
   * @param distance the pore volumes that the drive must shed over the step to flip
   */
  private record Flip(int face, int equation, double conduction, double distance) {}

  private final List<Flip> flips = new ArrayList<>();

  void clear() {
    flips.clear();
  }

  void add(int face, int equation, double conduction, double distance) {
    flips.add(new Flip(face, equation, conduction, distance));
  }

  /** Adds each to the Jacobian, as far as a correction of so many pore volumes may reach it. */
  void anticipate(MeanFlow.Parts parts, TwoPointPatch patch, double poreVolumes) {
    for (Flip flip : flips) {
      conduct(
          parts,
          patch,
          flip.face,
          flip.equation,
          flip.conduction * poreVolumes / (poreVolumes + flip.distance));
    }
  }

  /** Adds to the Jacobian alone a derivative of the mass over a face by the jump of P. */
  static void conduct(
      MeanFlow.Parts parts, TwoPointPatch patch, int face, int equation, double conduction) {
    Balances balances = parts.balances();
    double[] entries = balances.jacobian.values();
    for (int column = 0; column < 2; column++) {
      int cell = patch.cell(patch.place(face, column));
      double halfHead = patch.heads[face] / 2;
      double byPressure =
          conduction * (1 - 2 * column + parts.fluids().densitySlope(cell, equation) * halfHead);
      double pressureSlope = parts.state().phases.get(equation).pressureSlope(cell);
      for (int row = 0; row < 2; row++) {
        int block = patch.blocks[2 * face + row];
        if (patch.place(face, row) < patch.ownCells) {
          double entry =
              (1 - 2 * row)
                  * balances.scale(patch.cell(patch.place(face, row)), equation)
                  * byPressure;
          int at = (row == column ? 4 * balances.jacobian.diagonals()[cell] : block) + 2 * equation;
          entries[at + MeanFlux.PRESSURE] += entry;
          entries[at + MeanFlux.SATURATION] += entry * pressureSlope;
        }
      }
    }
  }
}
