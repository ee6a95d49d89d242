package org.porebound.sim;

import java.util.Arrays;
import org.porebound.api.mesh.Mesh;

/** Sorts cells along a Hilbert curve, so that any run of consecutive cells is a compact patch. */
final class HilbertOrder {
  private HilbertOrder() {}

  /** Returns the cells in the order in which the curve passes their centroids. */
  static int[] sort(Mesh mesh, int[] cells) {
    double[] x = new double[cells.length];
    double[] y = new double[cells.length];
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cells.length; i++) {
      double[] centroid = mesh.centroid(cells[i]);
      x[i] = centroid[0];
      y[i] = centroid[1];
      left = Math.min(left, x[i]);
      bottom = Math.min(bottom, y[i]);
    }
    double side = 0;
    for (int i = 0; i < cells.length; i++) {
      side = Math.max(side, Math.max(x[i] - left, y[i] - bottom));
    }

    // One long holds the distance along the curve, and below it the place in the input.
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(cells.length);
    int axisBits = Math.min(30, (Long.SIZE - 1 - indexBits) / 2);
    double scale = side > 0 ? ((1 << axisBits) - 1) / side : 0;
    long[] keys = new long[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int column = (int) ((x[i] - left) * scale);
      int row = (int) ((y[i] - bottom) * scale);
      keys[i] = (distance(column, row, axisBits) << indexBits) | i;
    }
    Arrays.sort(keys);
    int[] sorted = new int[cells.length];
    for (int i = 0; i < cells.length; i++) {
      sorted[i] = cells[(int) (keys[i] & ((1L << indexBits) - 1))];
    }
    return sorted;
  }

  private static long distance(int column, int row, int bits) {
    int x = column;
    int y = row;
    long distance = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      int east = (x >> bit) & 1;
      int north = (y >> bit) & 1;
      distance = (distance << 2) | ((3 * east) ^ north);
      if (north == 0) {
        // The curve enters the southern quadrants mirrored in one of their diagonals.
        int mirrored = x ^ -east;
        x = y ^ -east;
        y = mirrored;
      }
    }
    return distance;
  }
}
