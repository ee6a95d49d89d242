package org.porebound.dg.step;

import static org.porebound.dg.physics.PhaseLaws.NONWETTING;
import static org.porebound.dg.physics.PhaseLaws.WETTING;

import java.util.Collections;
import org.porebound.dg.flux.MeanFlux;
import org.porebound.dg.terms.Balances;
import org.porebound.dg.terms.Space;

/**
 * Damps Newton's method for cell means by pseudo-transient continuation (Kelley and Keyes, 1998),
 * cell by cell. The Jacobian gets more storage of saturation in proportion to what the cell's
 * balances miss, so that no cell far from its solution is asked to move by much more than a half.
 * The term vanishes with the residual, and convergence stays quadratic.
 */
final class PseudoStorage {
  private static final double PER_PORE_VOLUME = 2;

  /** Most cells miss less than this, which is not worth fetching their block for. */
  private static final double NEGLIGIBLE = 1e-3;

  private PseudoStorage() {}

  /** Adds the term, and returns the most pore volumes that any balance misses. */
  static double add(Space space, Balances balances, NodeGroups nodes) {
    double[] entries = balances.jacobian.values();
    double[] weights = nodes.equationWeights();
    int block = space.block;
    return Collections.max(
        space.chunks.map(
            (from, to) -> {
              double most = 0;
              for (int cell = from; cell < to; cell++) {
                int row = block * cell;
                double missed =
                    Math.max(
                        Math.abs(weights[row + WETTING] * balances.residual[row + WETTING]),
                        Math.abs(weights[row + NONWETTING] * balances.residual[row + NONWETTING]));
                most = Math.max(most, missed);
                if (missed < NEGLIGIBLE) {
                  continue;
                }
                int at = block * block * balances.jacobian.diagonals()[cell] + MeanFlux.SATURATION;
                entries[at + block * WETTING] += PER_PORE_VOLUME * missed / weights[row + WETTING];
                entries[at + block * NONWETTING] -=
                    PER_PORE_VOLUME * missed / weights[row + NONWETTING];
              }
              return most;
            }));
  }
}
