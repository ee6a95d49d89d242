package org.porebound.io.grid;

import org.porebound.api.InputException;

/** One plane of the values in a file. Columns count from the left, and rows from the bottom. */
public final class Grid {
  private final Numbers numbers;
  private final int first;
  private final int columns;
  private final int columnStride;
  private final int rows;
  private final int rowStride;

  Grid(Numbers numbers, int offset, int[] size, Cut cut, GridLayout layout) {
    int[] strides =
        layout.yFastest().orElse(false)
            ? new int[] {size[1], 1, size[0] * size[1]}
            : new int[] {1, size[0], size[0] * size[1]};
    this.numbers = numbers;
    columns = size[cut.across()];
    columnStride = strides[cut.across()];
    rows = size[cut.up()];
    // Layers count downwards.
    boolean topFirst = layout.topFirst() || cut.up() == 2;
    rowStride = topFirst ? -strides[cut.up()] : strides[cut.up()];
    int plane = offset + (cut.index() - 1) * strides[cut.axis()];
    first = topFirst ? plane - (rows - 1) * rowStride : plane;
  }

  /** Returns the value at a place, given as shares of the width and height; beyond, the nearest. */
  public double valueAt(double across, double up) {
    return numbers.get(index(across, up));
  }

  /** Returns a fault at the line that holds the value of a place. */
  public InputException faultAt(double across, double up, String message) {
    return numbers.faultAt(index(across, up), message);
  }

  private int index(double across, double up) {
    return first + columnStride * bin(across, columns) + rowStride * bin(up, rows);
  }

  private static int bin(double share, int count) {
    return Math.max(0, Math.min(count - 1, (int) Math.floor(share * count)));
  }
}
