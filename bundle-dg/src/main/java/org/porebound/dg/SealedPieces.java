package org.porebound.dg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.porebound.api.InputException;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Phase;
import org.porebound.api.solver.BlockMatrix;

/**
 * Fixes the level of pressure in each connected piece of the mesh that nothing else fixes it in:
 * one with no pressure boundary and nothing to compress.
 *
 * <p>Such a piece keeps its mean pressure, unless wells must reach their pressure limits for the
 * rates to balance. Its Jacobian is singular, so one corner is tied down there, and only there: the
 * residual, and so the solution, stays that of the scheme.
 */
final class SealedPieces {
  private static final double BALANCED = 1e-10;
  private static final int MOST_DOUBLINGS = 60;

  private final Assembler assembler;
  private final State state;
  private final List<Piece> pieces = new ArrayList<>();

  SealedPieces(Assembler assembler) {
    this.assembler = assembler;
    state = assembler.state;
    if (state.wetting.densitySlope == 0 || state.nonwetting.densitySlope == 0) {
      findRigidPieces(assembler.problem.mesh());
    }
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** Notes what the step prescribes, while the state is that of its start. */
  void beginStep(double time) {
    pieces.forEach(piece -> piece.beginStep(time));
  }

  /** Moves the pressure of each sealed piece to its proper level. */
  void level() {
    pieces.forEach(Piece::level);
  }

  /** Makes the Jacobian regular. */
  void tieDown(BlockMatrix jacobian) {
    pieces.forEach(piece -> piece.tieDown(jacobian));
  }

  private void findRigidPieces(Mesh mesh) {
    int[] pieceOfCell = new int[mesh.cellCount()];
    Arrays.fill(pieceOfCell, -1);
    int[] queue = new int[mesh.cellCount()];
    List<Piece> found = new ArrayList<>();
    for (int seed = 0; seed < queue.length; seed++) {
      int count = 0;
      if (pieceOfCell[seed] < 0) {
        queue[count++] = seed;
        pieceOfCell[seed] = found.size();
        for (int i = 0; i < 3 * count; i++) {
          int other = mesh.neighbour(queue[i / 3], i % 3);
          if (other != Mesh.OUTSIDE && pieceOfCell[other] < 0) {
            pieceOfCell[other] = found.size();
            queue[count++] = other;
          }
        }
        found.add(new Piece(Arrays.copyOf(queue, count)));
      }
    }
    for (BoundaryFace face : assembler.boundary) {
      found.get(pieceOfCell[face.cell]).faces.add(face);
    }
    for (Completion completion : assembler.wells.completions()) {
      found.get(pieceOfCell[completion.cell]).completions.add(completion);
    }
    found.stream().filter(Piece::hasRigidRock).forEach(pieces::add);
  }

  private final class Piece {
    private final int[] cells;
    private final List<BoundaryFace> faces = new ArrayList<>();
    private final List<Completion> completions = new ArrayList<>();
    private final int tiedCell;
    private boolean sealed;
    private double time;
    private double oldMean;

    /** What sources and flux boundaries bring in, in m³/s: net, and regardless of sign. */
    private double givenNet;

    private double givenGross;

    Piece(int[] cells) {
      this.cells = cells;
      int best = cells[0];
      for (int cell : cells) {
        best = assembler.cells.conductance(cell) > assembler.cells.conductance(best) ? cell : best;
      }
      tiedCell = best;
    }

    boolean hasRigidRock() {
      return Arrays.stream(cells).allMatch(cell -> assembler.cells.rockCompressibility[cell] == 0);
    }

    void beginStep(double start) {
      time = start;
      sealed = faces.stream().noneMatch(face -> face.holdsPressure);
      if (!floats()) {
        return;
      }
      oldMean = meanPressure();
      givenNet = 0;
      givenGross = 0;
      for (Phase phase : Phase.values()) {
        PhaseFields fields = state.of(phase);
        for (BoundaryFace face : faces) {
          double[] inflow = face.inflow[fields.equation];
          give((inflow[0] + inflow[1]) / fields.densityAtZero);
        }
        for (SourceTerm source : assembler.sources) {
          for (int i = 0; source.equation == fields.equation && i < cells.length; i++) {
            give(source.mass[cells[i]] / assembler.balances.stepSize / fields.densityAtZero);
          }
        }
      }
    }

    void level() {
      if (!floats()) {
        return;
      }
      double shift = balancingShift(oldMean - meanPressure());
      for (int cell : cells) {
        for (int corner = 3 * cell; corner < 3 * cell + 3; corner++) {
          state.raisePressure(corner, shift);
        }
      }
    }

    void tieDown(BlockMatrix jacobian) {
      if (sealed
          && completions.stream().noneMatch(Completion::isOnPressure)
          && !isCompressed(state.wetting)
          && !isCompressed(state.nonwetting)) {
        PhaseFields phase = state.nonwetting;
        CellRows rows = new CellRows(assembler.balances, jacobian, true);
        rows.select(tiedCell, phase.equation);
        double tie = assembler.cells.conductance(tiedCell) * phase.densityAtZero * phase.fluidity;
        rows.add(0, 0, Pattern.BY_PRESSURE, rows.stepSize * tie);
      }
    }

    private boolean floats() {
      return sealed && state.wetting.densitySlope == 0 && state.nonwetting.densitySlope == 0;
    }

    /** A compressible phase fixes the pressure only once some of it is there. */
    private boolean isCompressed(PhaseFields phase) {
      return phase.densitySlope > 0
          && Arrays.stream(cells)
              .anyMatch(cell -> phase.ownSaturation(CellRule.mean(state.saturation, cell)) > 1e-9);
    }

    /** Net inflow falls as pressure rises, so bisection finds the nearest shift that balances. */
    private double balancingShift(double preferred) {
      double excess = imbalance(preferred);
      if (excess == 0) {
        return preferred;
      }
      double near = preferred;
      double reach = Math.copySign(Math.max(Math.abs(oldMean), 1) / 1024, excess);
      for (int doublings = 0; imbalance(near + reach) * excess > 0; doublings++) {
        if (doublings == MOST_DOUBLINGS) {
          throw unbalanced(imbalance(near + reach));
        }
        near += reach;
        reach *= 2;
      }
      double far = near + reach;
      for (int halvings = 0; halvings < 64; halvings++) {
        double middle = (near + far) / 2;
        if (netInflow(middle) * excess > 0 && imbalance(middle) != 0) {
          near = middle;
        } else {
          far = middle;
        }
      }
      return near;
    }

    private double netInflow(double shift) {
      double net = givenNet;
      for (Completion completion : completions) {
        net += assembler.wells.volumeRate(completion, shift);
      }
      return net;
    }

    /** Returns the net inflow, or zero if it is mere rounding. */
    private double imbalance(double shift) {
      double net = netInflow(shift);
      double gross = givenGross;
      for (Completion completion : completions) {
        gross += Math.abs(completion.volumeRate());
      }
      return Math.abs(net) <= BALANCED * gross ? 0 : net;
    }

    private InputException unbalanced(double net) {
      return new InputException(
          "well",
          String.format(
              Locale.ROOT,
              "from t = %s s, wells and boundaries put a net %.6g m3/s into the closed piece of the"
                  + " mesh around %s, where nothing is compressible; balance the rates, give a well"
                  + " a bottom_hole_pressure, or add a compressibility or a pressure boundary",
              time,
              net,
              Arrays.toString(assembler.problem.mesh().centroid(tiedCell))));
    }

    private void give(double volumeRate) {
      givenNet += volumeRate;
      givenGross += Math.abs(volumeRate);
    }

    private double meanPressure() {
      double sum = 0;
      double volume = 0;
      for (int cell : cells) {
        sum += assembler.cells.pointPoreVolume[cell] * CellRule.mean(state.pressure, cell);
        volume += assembler.cells.pointPoreVolume[cell];
      }
      return sum / volume;
    }
  }
}
