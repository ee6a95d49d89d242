package org.porebound.deck.fluids;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The straight lines between the rows of a table, of which the first and last go on for ever. Even
 * buckets lead to the row, so a look-up seldom takes more than one step.
 */
final class LinearTable {
  private static final int BUCKETS_PER_ROW = 32;

  private final double[] xs;
  private final double[] ys;

  /**
   * For each line: where it ends, or infinity for the last; its x and y at the start; and its
   * slope.
   */
  private final double[] lines;

  /** By bucket: the place in {@link #lines} of the first line that reaches into it. */
  private final int[] lineOfBucket;

  private final double origin;
  private final double bucketsPerUnit;

  /** Takes two or more rows, whose x rises. It keeps the arrays. */
  LinearTable(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    origin = xs[0];
    int count = xs.length - 1;
    lines = new double[4 * count];
    for (int i = 0; i < count; i++) {
      lines[4 * i] = i + 1 < count ? xs[i + 1] : Double.POSITIVE_INFINITY;
      lines[4 * i + 1] = xs[i];
      lines[4 * i + 2] = ys[i];
      lines[4 * i + 3] = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
    }
    lineOfBucket = new int[BUCKETS_PER_ROW * count];
    bucketsPerUnit = lineOfBucket.length / (lastX() - firstX());
    int row = 0;
    for (int bucket = 0; bucket < lineOfBucket.length; bucket++) {
      while (row + 1 < count && bucketOf(xs[row + 1]) < bucket) {
        row++;
      }
      lineOfBucket[bucket] = 4 * row;
    }
  }

  double value(double x) {
    int line = lineOf(x);
    return lines[line + 2] + lines[line + 3] * (x - lines[line + 1]);
  }

  /** Returns the value, which is level beyond the ends. */
  double valueWithin(double x) {
    return x >= lastX() ? lastY() : value(Math.max(firstX(), x));
  }

  double slope(double x) {
    return lines[lineOf(x) + 3];
  }

  DoubleStream xs() {
    return Arrays.stream(xs);
  }

  double firstX() {
    return xs[0];
  }

  double lastX() {
    return xs[xs.length - 1];
  }

  double firstY() {
    return ys[0];
  }

  double lastY() {
    return ys[ys.length - 1];
  }

  /** Returns the x of the last of the leading rows whose y is 0. */
  double lastZero() {
    int row = 0;
    while (row + 1 < xs.length && ys[row + 1] == 0) {
      row++;
    }
    return xs[row];
  }

  boolean isZero() {
    return Arrays.stream(ys).allMatch(y -> y == 0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LinearTable that
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ys);
  }

  private int lineOf(double x) {
    int line = lineOfBucket[bucketOf(x)];
    if (x < lines[line]) {
      return line;
    }
    while (line + 4 < lines.length && x >= lines[line]) {
      line += 4;
    }
    return line;
  }

  private int bucketOf(double x) {
    return Math.max(0, Math.min(lineOfBucket.length - 1, (int) ((x - origin) * bucketsPerUnit)));
  }
}
