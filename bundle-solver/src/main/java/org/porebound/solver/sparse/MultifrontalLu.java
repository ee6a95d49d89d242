package org.porebound.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.porebound.api.RunContext;

/**
 * A sparse LU for matrices of small square blocks on a mesh's vertices. Pivots are chosen within a
 * front only. Subtrees run in parallel, and the result does not depend on how.
 */
public final class MultifrontalLu {
  /** Below this many factors, a solve is over before threads could share it. */
  private static final int WORTH_SHARING = 200_000;

  private static final int SHARED_LEVELS = 3;

  private final RunContext context;
  private final int[] ranks;

  /** From the leaves up, stages of tasks that are independent; a task lists children first. */
  private final List<List<Front[]>> stages = new ArrayList<>();

  private long factorCount;
  private double multiplications;

  /** Analyses a pattern with {@code fields} unknowns at each vertex. */
  public MultifrontalLu(
      Graph graph, int fields, double[] coordinates, int dimension, RunContext context) {
    this.context = context;
    NestedDissection dissection = new NestedDissection(graph, coordinates, dimension);
    NestedDissection.Node tree = dissection.dissect();
    FrontBuilder builder = new FrontBuilder(graph, fields, dissection.order());
    Front root = builder.build(tree);
    ranks = builder.ranks();
    for (Front front : subtree(root)) {
      factorCount += front.factorCount();
      multiplications += (double) front.pivots * front.size() * front.size();
    }
    List<Front> level = List.of(root);
    for (int depth = 0; factorCount > WORTH_SHARING && depth < SHARED_LEVELS; depth++) {
      stages.add(0, level.stream().map(front -> new Front[] {front}).toList());
      level = level.stream().flatMap(front -> front.children.stream()).toList();
    }
    stages.add(0, level.stream().map(MultifrontalLu::subtree).toList());
  }

  /** Returns the place of each vertex in the vectors that {@link #solve} takes. */
  public int[] ranks() {
    return ranks;
  }

  /** Returns the number of multiplications in a solve. */
  public long solveWork() {
    return factorCount;
  }

  /** Returns the number of multiplications in a factorisation. */
  public double factorWork() {
    return multiplications;
  }

  /** Factors the matrix with these blocks, each by rows, and tells whether it was regular. */
  public boolean factor(double[] values) {
    boolean[] singular = new boolean[1];
    for (List<Front[]> stage : stages) {
      context.parallel(
          stage.size(),
          task -> {
            Front[] fronts = stage.get(task);
            int largest = Arrays.stream(fronts).mapToInt(Front::size).max().orElseThrow();
            double[][] rows = new double[largest][largest];
            for (Front front : fronts) {
              if (!front.factor(values, rows)) {
                singular[0] = true;
              }
            }
          });
    }
    return !singular[0];
  }

  /** Replaces a right-hand side by the solution. Both are ordered by {@link #ranks()}. */
  public void solve(double[] vector) {
    for (List<Front[]> stage : stages) {
      context.parallel(
          stage.size(),
          task -> {
            for (Front front : stage.get(task)) {
              front.forward(vector);
            }
          });
    }
    for (int i = stages.size() - 1; i >= 0; i--) {
      List<Front[]> stage = stages.get(i);
      context.parallel(
          stage.size(),
          task -> {
            Front[] fronts = stage.get(task);
            for (int k = fronts.length - 1; k >= 0; k--) {
              fronts[k].backward(vector);
            }
          });
    }
  }

  private static Front[] subtree(Front root) {
    List<Front> fronts = new ArrayList<>();
    addChildrenFirst(root, fronts);
    return fronts.toArray(new Front[0]);
  }

  private static void addChildrenFirst(Front front, List<Front> fronts) {
    front.children.forEach(child -> addChildrenFirst(child, fronts));
    fronts.add(front);
  }
}
