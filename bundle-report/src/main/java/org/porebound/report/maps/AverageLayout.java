package org.porebound.report.maps;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.porebound.api.model.Rock;

/**
 * A map of pixels, each with the average along the upright line through its middle, over active
 * cells. Fields given at corners are weighed by pore volume, and those given by cell by thickness.
 */
final class AverageLayout implements Layout {
  private static final int MOST_PIXELS = 20_000;
  private static final int MOST_STRETCHES = 1_200_000;

  // On a small mesh, a finer map would take longer than the steps between two frames.
  private static final int LEAST_STRETCHES = 40_000;
  private static final double STRETCHES_PER_CELL = 40;

  private final MapVolume volume;
  private final Rock rock;
  private final Anchors anchors;
  private final Columns columns;
  private final BitSet inMesh = new BitSet();
  private final double[] thickness;
  private final double[] poreThickness;
  // Of each stretch of a line within an active cell.
  private final int[] pixels;
  private final int[] cells;
  private final double[] lengths;
  private final float[] weights;
  private int stretches;
  private int inactiveStretches;

  AverageLayout(MapVolume volume, Rock rock, Anchors anchors) {
    this.volume = volume;
    this.rock = rock;
    this.anchors = anchors;
    double budget =
        Math.min(MOST_STRETCHES, Math.max(LEAST_STRETCHES, STRETCHES_PER_CELL * rock.cellCount()));
    int most = (int) Math.max(1, Math.min(MOST_PIXELS, budget / volume.overlap()));
    int[] counts = MapVolume.grid(most, volume.cellsAcross(0), volume.cellsAcross(1));
    columns = new Columns(volume, counts[0], counts[1]);
    thickness = new double[columns.count()];
    poreThickness = new double[columns.count()];
    int room = columns.mostStretches();
    pixels = new int[room];
    cells = new int[room];
    lengths = new double[room];
    weights = new float[3 * room];
    columns.trace(this::add);
  }

  private void add(int pixel, int cell, double bottom, double top) {
    inMesh.set(pixel);
    if (!rock.isActive(cell)) {
      inactiveStretches++;
      return;
    }
    anchors.weigh(
        cell,
        columns.position(pixel, 0),
        columns.position(pixel, 1),
        (bottom + top) / 2,
        weights,
        stretches);
    pixels[stretches] = pixel;
    cells[stretches] = cell;
    lengths[stretches++] = top - bottom;
    thickness[pixel] += top - bottom;
    poreThickness[pixel] += (top - bottom) * poreShare(cell);
  }

  /** Returns the mean number of cells along a line that meets the mesh. */
  int cellsInAColumn() {
    return Math.max(
        1, Math.round((float) (stretches + inactiveStretches) / Math.max(1, inMesh.cardinality())));
  }

  @Override
  public int patchCount() {
    return columns.count();
  }

  @Override
  public double[] sampleCells(IntToDoubleFunction field) {
    double[] values = new double[patchCount()];
    Arrays.setAll(values, pixel -> inMesh.get(pixel) ? 0 : Double.NaN);
    for (int i = 0; i < stretches; i++) {
      values[pixels[i]] += field.applyAsDouble(cells[i]) * lengths[i] / thickness[pixels[i]];
    }
    return values;
  }

  @Override
  public BitSet patchesOf(BitSet marked) {
    BitSet patches = new BitSet();
    marked.stream().forEach(cell -> patches.set(columns.at(volume.mesh().centroid(cell))));
    for (int i = 0; i < stretches; i++) {
      if (marked.get(cells[i])) {
        patches.set(pixels[i]);
      }
    }
    return patches;
  }

  @Override
  public double[] sample(double[] cornerValues) {
    double[] values = new double[patchCount()];
    for (int i = 0; i < stretches; i++) {
      double share = lengths[i] * poreShare(cells[i]) / poreThickness[pixels[i]];
      values[pixels[i]] += share * anchors.value(cornerValues, cells[i], weights, i);
    }
    return values;
  }

  @Override
  public ByteBuffer geometry() {
    return Binary.geometry(volume.plan(), columns.count(0), columns.count(1), 0);
  }

  private double poreShare(int cell) {
    return rock.porosity(cell) * rock.poreVolumeMultiplier(cell);
  }
}
