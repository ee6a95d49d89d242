package org.porebound.limiter.flux;

import org.porebound.api.Chunks;
import org.porebound.api.RunContext;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.limiter.LimiterState;
import org.porebound.api.mesh.Mesh;

/**
 * The passes of the flux limiter. In each, a cell admits the share min(1, room / demand) of the
 * flux that waits to enter it, and likewise of what waits to leave; a face moves the lesser share
 * of its two cells. All shares are found before anything moves, so cell order does not matter.
 *
 * <p>The first pass takes in the whole mesh. A later one visits only faces that have flux left and
 * lie on a cell whose mass has just changed, since the others would move nothing again.
 */
final class FluxPasses implements Limiter.Session {
  private final Mesh mesh;
  private final RunContext context;
  private final Chunks allCells;
  private final Chunks allFaces;
  private final double tolerance;
  private final int maxPasses;
  private final int corners;

  private final double[] capacity;
  private final double[] mass;
  private final double[] shareIn;
  private final double[] shareOut;
  private final double[] waiting;
  private final IndexSet openFaces;
  private final IndexSet cells;

  FluxPasses(Mesh mesh, RunContext context, double tolerance, int maxPasses) {
    this.mesh = mesh;
    this.context = context;
    this.tolerance = tolerance;
    this.maxPasses = maxPasses;
    allCells = context.chunks(mesh.cellCount());
    allFaces = context.chunks(mesh.faceCount());
    corners = mesh.cornersPerCell();
    capacity = new double[mesh.cellCount()];
    mass = new double[mesh.cellCount()];
    shareIn = new double[mesh.cellCount()];
    shareOut = new double[mesh.cellCount()];
    waiting = new double[mesh.faceCount()];
    openFaces = new IndexSet(mesh.faceCount());
    cells = new IndexSet(mesh.cellCount());
  }

  @Override
  public int apply(LimiterState state) {
    firstPass(state);
    int passes = 1;
    for (; openFaces.size() > 0 && passes < maxPasses; passes++) {
      laterPass(state);
    }
    if (openFaces.size() > 0) {
      context.warn(
          "the flux limiter stopped at its limit of "
              + maxPasses
              + " passes and held back flux that could still move; take shorter steps or raise "
              + FluxLimiter.MAX_PASSES);
    }
    allCells.forEach((from, to) -> shiftMeans(state, from, to));
    return passes;
  }

  /** From here on, the state's fluxes are what has moved, and the rest is {@link #waiting}. */
  private void firstPass(LimiterState state) {
    double[] moved = state.faceFluxes();
    System.arraycopy(moved, 0, waiting, 0, waiting.length);
    allCells.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            capacity[cell] = state.capacity(cell);
            mass[cell] = state.massBeforeFluxes()[cell];
            findShares(state, cell);
          }
        });
    allFaces.forEach(
        (from, to) -> {
          for (int face = from; face < to; face++) {
            moved[face] = release(face);
          }
        });
    allCells.forEach(
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            for (int corner = 0; corner < corners; corner++) {
              mass[cell] -= leaving(moved, cell, corner);
            }
          }
        });
    openFaces.clear();
    for (int face = 0; face < waiting.length; face++) {
      if (waiting[face] != 0) {
        openFaces.add(face);
      }
    }
  }

  private void laterPass(LimiterState state) {
    cells.clear();
    for (int i = 0; i < openFaces.size(); i++) {
      addCellsOf(openFaces.get(i));
    }
    for (int i = 0; i < cells.size(); i++) {
      findShares(state, cells.get(i));
    }
    cells.clear();
    for (int i = 0; i < openFaces.size(); i++) {
      move(state, openFaces.get(i));
    }
    openFaces.clear();
    for (int i = 0; i < cells.size(); i++) {
      for (int corner = 0; corner < corners; corner++) {
        int face = mesh.face(cells.get(i), corner);
        if (waiting[face] != 0) {
          openFaces.add(face);
        }
      }
    }
  }

  private void findShares(LimiterState state, int cell) {
    double gain = 0;
    double loss = 0;
    for (int corner = 0; corner < corners; corner++) {
      double out = leaving(waiting, cell, corner);
      loss += Math.max(out, 0);
      gain += Math.max(-out, 0);
    }
    shareIn[cell] = share(capacity[cell] * state.upperBounds()[cell] - mass[cell], gain);
    shareOut[cell] = share(mass[cell] - capacity[cell] * state.lowerBounds()[cell], loss);
  }

  private static double share(double room, double demand) {
    return room >= demand ? 1 : room > 0 ? room / demand : 0;
  }

  /** Takes what both cells of a face allow out of its waiting flux, and returns it. */
  private double release(int face) {
    int near = mesh.faceCell(face, 0);
    int far = mesh.faceCell(face, 1);
    boolean outward = waiting[face] > 0;
    double share = (outward ? shareOut : shareIn)[near];
    if (far != Mesh.OUTSIDE) {
      share = Math.min(share, (outward ? shareIn : shareOut)[far]);
    }
    double released = share * waiting[face];
    waiting[face] -= released;
    return released;
  }

  /** Moves mass across a face, and notes the cells that this changes by more than the tolerance. */
  private void move(LimiterState state, int face) {
    double released = release(face);
    state.faceFluxes()[face] += released;
    for (int side = 0; side < 2; side++) {
      int cell = mesh.faceCell(face, side);
      if (cell != Mesh.OUTSIDE) {
        mass[cell] += side == 0 ? -released : released;
        if (Math.abs(released) > tolerance * capacity[cell]) {
          cells.add(cell);
        }
      }
    }
  }

  private void addCellsOf(int face) {
    cells.add(mesh.faceCell(face, 0));
    if (!mesh.isBoundary(face)) {
      cells.add(mesh.faceCell(face, 1));
    }
  }

  private double leaving(double[] fluxes, int cell, int corner) {
    int face = mesh.face(cell, corner);
    return mesh.faceCell(face, 0) == cell ? fluxes[face] : -fluxes[face];
  }

  private void shiftMeans(LimiterState state, int from, int to) {
    double[] values = state.values();
    for (int cell = from; cell < to; cell++) {
      double shift = (mass[cell] - state.mass(cell)) / capacity[cell];
      for (int i = corners * cell; i < corners * (cell + 1); i++) {
        values[i] += shift;
      }
    }
  }
}
