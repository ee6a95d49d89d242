package org.porebound.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.RunContext;

class MultifrontalLuTest {
  private static final RunContext SERIAL = RunContext.serial(unused -> {});

  // The largest has fronts that go to ojAlgo, and subtrees that are shared among threads.
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 40, 2", "9, 7, 1", "9, 7, 2", "140, 130, 2"})
  void recoversAKnownSolution(int columns, int rows, int fields) {
    Graph graph = grid(columns, rows);
    Random random = new Random(1);
    double[] values = random.doubles((long) fields * fields * graph.entryCount(), -1, 1).toArray();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int i = 0; i < fields; i++) {
        // With two fields the large entries lie off the diagonal, so rows must be swapped.
        values[fields * (fields * graph.find(vertex, vertex) + i) + fields - 1 - i] += 12;
      }
    }
    MultifrontalLu lu = new MultifrontalLu(graph, fields, points(columns, rows), 2, SERIAL);
    double[] exact = random.doubles((long) fields * graph.vertexCount(), -1, 1).toArray();
    double[] vector = multiply(graph, fields, values, lu.ranks(), exact);

    assertThat(lu.factor(values)).isTrue();
    lu.solve(vector);
    assertThat(vector).containsExactly(exact, within(1e-12));
  }

  @Test
  void fillAndWorkStayWithinGeorgesBounds() {
    int k = 128;
    MultifrontalLu lu = new MultifrontalLu(grid(k, k), 1, points(k, k), 2, SERIAL);
    // Nested dissection of a k x k grid leaves 31/4 k^2 log2(k) entries in each of L and U, and
    // takes 829/84 k^3 multiplications for each.
    assertThat((double) lu.solveWork()).isLessThan(2 * 31.0 / 4 * k * k * 7);
    assertThat(lu.factorWork()).isLessThan(3 * 829.0 / 84 * k * k * k);
  }

  @Test
  void reportsASingularMatrix() {
    Graph graph = grid(5, 5);
    MultifrontalLu lu = new MultifrontalLu(graph, 1, points(5, 5), 2, SERIAL);
    assertThat(lu.factor(new double[graph.entryCount()])).isFalse();
  }

  private static double[] multiply(
      Graph graph, int fields, double[] values, int[] ranks, double[] x) {
    double[] y = new double[x.length];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int entry = graph.starts[vertex]; entry < graph.starts[vertex + 1]; entry++) {
        for (int k = 0; k < fields * fields; k++) {
          y[fields * ranks[vertex] + k / fields] +=
              values[fields * fields * entry + k]
                  * x[fields * ranks[graph.neighbours[entry]] + k % fields];
        }
      }
    }
    return y;
  }

  private static double[] points(int columns, int rows) {
    return IntStream.range(0, 2 * columns * rows)
        .mapToDouble(i -> i % 2 == 0 ? (i / 2) % columns : Math.floorDiv(i / 2, columns))
        .toArray();
  }

  private static Graph grid(int columns, int rows) {
    int[] starts = new int[columns * rows + 1];
    int[] neighbours = new int[5 * columns * rows];
    int count = 0;
    for (int vertex = 0; vertex < columns * rows; vertex++) {
      for (int[] step : new int[][] {{0, -1}, {-1, 0}, {0, 0}, {1, 0}, {0, 1}}) {
        int x = vertex % columns + step[0];
        int y = vertex / columns + step[1];
        if (x >= 0 && x < columns && y >= 0 && y < rows) {
          neighbours[count++] = y * columns + x;
        }
      }
      starts[vertex + 1] = count;
    }
    return new Graph(starts, Arrays.copyOf(neighbours, count));
  }
}
