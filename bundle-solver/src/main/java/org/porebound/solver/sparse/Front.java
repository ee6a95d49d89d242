package org.porebound.solver.sparse;

import java.util.Arrays;
import java.util.List;

/**
 * One node of the elimination tree: the dense matrix of its own unknowns, the pivots, and of the
 * later ones that they are coupled to, the border. Unknowns are numbered in elimination order.
 */
final class Front {
  final List<Front> children;
  final int first;
  final int pivots;

  /** The unknowns of the border, ascending. */
  final int[] border;

  private final Front[] below;

  /** Where each unknown of the border stands in the parent's front. */
  private int[] inParent = new int[0];

  /** For each matrix entry that belongs here: its index, its row and its column in the front. */
  private int[] entries = new int[0];

  /** A⁻¹, C and A⁻¹ B, each by rows: see {@link DenseElimination}. */
  private final double[] factors;

  /** The right-hand side and then the solution, over pivots and border. */
  private final double[] work;

  /** D − C A⁻¹ B, until the parent takes it. */
  private double[] update = new double[0];

  Front(List<Front> children, int first, int pivots, int[] border) {
    this.children = children;
    this.first = first;
    this.pivots = pivots;
    this.border = border;
    below = children.toArray(new Front[0]);
    factors = new double[pivots * (pivots + 2 * border.length)];
    work = new double[pivots + border.length];
    for (Front child : children) {
      child.inParent = Arrays.stream(child.border).map(this::place).toArray();
    }
  }

  int size() {
    return work.length;
  }

  int factorCount() {
    return factors.length;
  }

  /** Returns where an unknown stands in this front. */
  int place(int unknown) {
    return unknown < first + pivots
        ? unknown - first
        : pivots + Arrays.binarySearch(border, unknown);
  }

  void takeEntries(int[] indexRowColumn) {
    entries = indexRowColumn;
  }

  /** Factors this front, after its children, and tells whether its pivots were regular. */
  boolean factor(double[] values, double[][] rows) {
    int size = size();
    for (int row = 0; row < size; row++) {
      Arrays.fill(rows[row], 0, size, 0);
    }
    for (int i = 0; i < entries.length; i += 3) {
      rows[entries[i + 1]][entries[i + 2]] = values[entries[i]];
    }
    for (Front child : below) {
      child.passUpdateTo(rows);
    }
    boolean regular = DenseElimination.eliminate(rows, pivots, size);
    update = new double[border.length * border.length];
    for (int row = 0; row < size; row++) {
      System.arraycopy(rows[row], 0, factors, row * pivots, pivots);
      if (row < pivots) {
        System.arraycopy(
            rows[row], pivots, factors, size * pivots + row * border.length, border.length);
      } else {
        System.arraycopy(rows[row], pivots, update, (row - pivots) * border.length, border.length);
      }
    }
    return regular;
  }

  private void passUpdateTo(double[][] rows) {
    int count = inParent.length;
    for (int i = 0; i < count; i++) {
      double[] target = rows[inParent[i]];
      for (int j = 0; j < count; j++) {
        target[inParent[j]] += update[i * count + j];
      }
    }
    update = new double[0];
  }

  /** After the children: y = A⁻¹ b in place of the pivots' b, and −C y left for the parent. */
  void forward(double[] vector) {
    System.arraycopy(vector, first, work, 0, pivots);
    Arrays.fill(work, pivots, work.length, 0);
    for (Front child : below) {
      int[] places = child.inParent;
      for (int i = 0; i < places.length; i++) {
        work[places[i]] += child.work[child.pivots + i];
      }
    }
    Arrays.fill(vector, first, first + pivots, 0);
    addProduct(1, 0, pivots, pivots, work, 0, vector, first);
    addProduct(-1, pivots * pivots, border.length, pivots, vector, first, work, pivots);
  }

  /** Before the children: x = y − A⁻¹ B x of the border. */
  void backward(double[] vector) {
    for (int i = 0; i < border.length; i++) {
      work[i] = vector[border[i]];
    }
    addProduct(-1, size() * pivots, pivots, border.length, work, 0, vector, first);
  }

  /** y += sign M x for a part of the factors, four rows at a time so that the sums overlap. */
  private void addProduct(
      double sign, int at, int rows, int columns, double[] x, int xAt, double[] y, int yAt) {
    int row = 0;
    for (; row + 4 <= rows; row += 4) {
      int a = at + row * columns;
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int k = 0; k < columns; k++) {
        double value = x[xAt + k];
        s0 += factors[a + k] * value;
        s1 += factors[a + columns + k] * value;
        s2 += factors[a + 2 * columns + k] * value;
        s3 += factors[a + 3 * columns + k] * value;
      }
      y[yAt + row] += sign * s0;
      y[yAt + row + 1] += sign * s1;
      y[yAt + row + 2] += sign * s2;
      y[yAt + row + 3] += sign * s3;
    }
    for (; row < rows; row++) {
      double sum = 0;
      for (int k = 0; k < columns; k++) {
        sum += factors[at + row * columns + k] * x[xAt + k];
      }
      y[yAt + row] += sign * sum;
    }
  }
}
