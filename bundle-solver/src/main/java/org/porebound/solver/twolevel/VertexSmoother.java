package org.porebound.solver.twolevel;

import org.porebound.api.RunContext;
import org.porebound.api.solver.BlockMatrix;

/**
 * Block Gauss-Seidel with one block for each vertex: all the unknowns that sit at it. A stiff
 * penalty ties just those together.
 */
final class VertexSmoother implements Smoother {
  // The LU factors of a ring, as five 2 × 2 matrices for each place.
  private static final int PIVOT_INVERSE = 4 * VertexRings.OWN;
  private static final int TO_PREVIOUS = 4 * VertexRings.TO_PREVIOUS;
  private static final int TO_NEXT = 4 * VertexRings.TO_NEXT;
  private static final int TO_LAST = 4 * VertexRings.TO_LAST;
  private static final int FROM_LAST = 4 * VertexRings.FROM_LAST;
  private static final int STRIDE = 4 * VertexRings.COUPLINGS;

  private static final int ENTRIES_IN_A_CACHE_LINE = 8;
  private static final int LONGEST_FETCH = 32 * Blocks.ENTRIES;

  /**
   * A ring's matrix is stiffened by this share of one diagonal, which stops it from moving as a
   * whole. That is the coarse correction's job, and at a front a ring alone is all but singular
   * that way.
   */
  private static final double ANCHOR = 0.3;

  private final double[] values;
  private final VertexRings rings;
  private final RunContext context;
  private final int[] rowStarts;

  /** The rings whose cells all lie in one part, part by part, and then the rest. */
  private final int[][] groups;

  private final double[] factors;
  private final int largestRing;

  VertexSmoother(BlockMatrix matrix, VertexNodes nodes, Parts parts, RunContext context) {
    this.context = context;
    values = matrix.values();
    rings = new VertexRings(matrix, nodes);
    rowStarts = matrix.rowStarts();
    factors = new double[STRIDE * rings.nodes.length];
    int[] group = new int[nodes.vertexCount];
    int largest = 0;
    for (int ring = 0; ring < group.length; ring++) {
      int part = parts.of(rings.lastRows[ring]);
      for (int place = rings.starts[ring]; place < rings.starts[ring + 1]; place++) {
        part = parts.of(rings.nodes[place] / VertexNodes.PER_BLOCK) == part ? part : parts.count;
      }
      group[ring] = part;
      largest = Math.max(largest, rings.starts[ring + 1] - rings.starts[ring]);
    }
    groups = parts.group(group);
    largestRing = largest;
  }

  /** They are mostly the penalty, which does not change. */
  @Override
  public boolean toleratesOldFactors() {
    return true;
  }

  @Override
  public void sweep(double[] rightHandSide, double[] solution, boolean refactor) {
    int seams = groups.length - 1;
    context.parallel(seams, part -> relax(groups[part], rightHandSide, solution, refactor));
    relax(groups[seams], rightHandSide, solution, refactor);
  }

  private void factor(int first, int last) {
    for (int i = VertexRings.COUPLINGS * first; i <= VertexRings.COUPLINGS * last; i++) {
      Pairs.load(values, rings.couplings[i], factors, 4 * i);
    }
    int corner = STRIDE * last + PIVOT_INVERSE;
    for (int here = STRIDE * first; here < STRIDE * last; here += STRIDE) {
      if (here > STRIDE * first) {
        int before = here - STRIDE;
        Pairs.subtractProduct(factors, here + PIVOT_INVERSE, here + TO_PREVIOUS, before + TO_NEXT);
        Pairs.subtractProduct(factors, here + TO_LAST, here + TO_PREVIOUS, before + TO_LAST);
        Pairs.subtractProduct(factors, here + FROM_LAST, before + FROM_LAST, before + TO_NEXT);
      }
      Pairs.invert(factors, here + PIVOT_INVERSE);
      Pairs.premultiply(factors, here + PIVOT_INVERSE, here + TO_NEXT);
      Pairs.premultiply(factors, here + PIVOT_INVERSE, here + TO_LAST);
      Pairs.subtractProduct(factors, corner, here + FROM_LAST, here + TO_LAST);
    }
    int own = rings.couplings[VertexRings.COUPLINGS * last + VertexRings.OWN];
    factors[corner] += ANCHOR * values[own];
    factors[corner + 3] += ANCHOR * values[own + Blocks.SIZE + 1];
    Pairs.invert(factors, corner);
  }

  private void relax(int[] group, double[] rightHandSide, double[] solution, boolean refactor) {
    double[] local = new double[2 * largestRing + 1];
    int fetched = 0;
    for (int ring : group) {
      int first = rings.starts[ring];
      int last = rings.starts[ring + 1] - 1;
      int needed = Blocks.ENTRIES * rowStarts[rings.lastRows[ring] + 1];
      local[2 * largestRing] += fetch(Math.max(fetched, needed - LONGEST_FETCH), needed);
      fetched = needed;
      if (refactor) {
        factor(first, last);
      }
      for (int place = first; place <= last; place++) {
        residual(place, rightHandSide, solution, local, 2 * (place - first));
      }
      forward(first, last, local);
      backward(first, last, local, solution);
    }
  }

  /**
   * Reads one entry in each cache line of a stretch of the matrix. Rings hop about in it, which the
   * processor cannot foresee; this steady read makes it load the rows before they are needed.
   */
  private double fetch(int from, int to) {
    double unused = 0;
    for (int entry = from; entry < to; entry += ENTRIES_IN_A_CACHE_LINE) {
      unused += values[entry];
    }
    return unused;
  }

  /** b − A x at one node. */
  private void residual(int place, double[] b, double[] x, double[] local, int at) {
    double r0 = b[2 * rings.nodes[place]];
    double r1 = b[2 * rings.nodes[place] + 1];
    int[] reached = rings.reached;
    int from = 2 * VertexRings.REACH * place;
    for (int k = 0; k < VertexRings.REACH; k++) {
      int entry = reached[from + 2 * k];
      if (entry >= 0) {
        int c = reached[from + 2 * k + 1];
        double x0 = x[c];
        double x1 = x[c + 1];
        double x2 = x[c + 2];
        double x3 = x[c + 3];
        double x4 = x[c + 4];
        double x5 = x[c + 5];
        r0 -= Blocks.dot(values, entry, x0, x1, x2, x3, x4, x5);
        r1 -= Blocks.dot(values, entry + Blocks.SIZE, x0, x1, x2, x3, x4, x5);
      }
    }
    local[at] = r0;
    local[at + 1] = r1;
  }

  /** y_i = pivot⁻¹ (r_i − toPrevious y_{i−1}), while the last place collects −fromLast y_i. */
  private void forward(int first, int last, double[] local) {
    int end = 2 * (last - first);
    double last0 = local[end];
    double last1 = local[end + 1];
    double y0 = 0;
    double y1 = 0;
    for (int at = 0, here = STRIDE * first; at < end; at += 2, here += STRIDE) {
      double r0 = local[at] - Pairs.dot(factors, here + TO_PREVIOUS, y0, y1);
      double r1 = local[at + 1] - Pairs.dot(factors, here + TO_PREVIOUS + 2, y0, y1);
      y0 = Pairs.dot(factors, here + PIVOT_INVERSE, r0, r1);
      y1 = Pairs.dot(factors, here + PIVOT_INVERSE + 2, r0, r1);
      local[at] = y0;
      local[at + 1] = y1;
      last0 -= Pairs.dot(factors, here + FROM_LAST, y0, y1);
      last1 -= Pairs.dot(factors, here + FROM_LAST + 2, y0, y1);
    }
    local[end] = Pairs.dot(factors, STRIDE * last + PIVOT_INVERSE, last0, last1);
    local[end + 1] = Pairs.dot(factors, STRIDE * last + PIVOT_INVERSE + 2, last0, last1);
  }

  /** d_i = y_i − toNext d_{i+1} − toLast d_last, added to the solution. */
  private void backward(int first, int last, double[] local, double[] solution) {
    double last0 = local[2 * (last - first)];
    double last1 = local[2 * (last - first) + 1];
    solution[2 * rings.nodes[last]] += last0;
    solution[2 * rings.nodes[last] + 1] += last1;
    double d0 = 0;
    double d1 = 0;
    for (int place = last - 1; place >= first; place--) {
      int here = STRIDE * place;
      int at = 2 * (place - first);
      double e0 = local[at] - Pairs.dot(factors, here + TO_LAST, last0, last1);
      double e1 = local[at + 1] - Pairs.dot(factors, here + TO_LAST + 2, last0, last1);
      e0 -= Pairs.dot(factors, here + TO_NEXT, d0, d1);
      e1 -= Pairs.dot(factors, here + TO_NEXT + 2, d0, d1);
      d0 = e0;
      d1 = e1;
      solution[2 * rings.nodes[place]] += d0;
      solution[2 * rings.nodes[place] + 1] += d1;
    }
  }
}
