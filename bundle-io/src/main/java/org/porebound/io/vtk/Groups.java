package org.porebound.io.vtk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;
import org.porebound.io.mesh.Elements;
import org.porebound.io.mesh.IntList;
import org.porebound.io.mesh.Limit;
import org.porebound.io.mesh.MeshInput;

/** The groups of cells and of lines that the arrays of a VTK file define, as element numbers. */
final class Groups {
  // An array with more values than this numbers the cells, or measures something.
  private static final int MOST_VALUES = 256;
  private static final int BYTES_A_MEMBER = 16;

  private final MeshInput input;
  private final Elements elements;
  private final int fileCells;
  private final Map<String, int[]> ofCells = new LinkedHashMap<>();
  private final Map<String, int[]> ofLines = new LinkedHashMap<>();

  Groups(MeshInput input, Elements elements, int fileCells) {
    this.input = input;
    this.elements = elements;
    this.fileCells = fileCells;
  }

  Map<String, int[]> ofCells() {
    return ofCells;
  }

  Map<String, int[]> ofLines() {
    return ofLines;
  }

  /** Makes a group {@code name=value} of each value of a cell array that has few, all whole. */
  void addByValue(String name, double[] values) {
    if (values.length == fileCells) {
      for (boolean lines : new boolean[] {false, true}) {
        byValue(values, lines, MOST_VALUES)
            .forEach((value, members) -> put(lines, name + "=" + value, members));
      }
    }
  }

  /** Restores the groups of one of our results, as far as their cells are still there. */
  void addFromResult(
      Map<String, double[]> fieldData,
      double @Nullable [] zones,
      DoubleToIntFunction nodeAtVertex) {
    Map<Long, IntList> cellsOfZone =
        zones == null || zones.length != fileCells
            ? new HashMap<>()
            : byValue(zones, false, Integer.MAX_VALUE);
    fieldData.forEach(
        (name, values) -> {
          if (name.startsWith(ResultArrays.CELL_GROUP)) {
            put(
                false,
                name.substring(ResultArrays.CELL_GROUP.length()),
                cells(values, cellsOfZone));
          } else if (name.startsWith(ResultArrays.FACE_GROUP)) {
            put(
                true,
                name.substring(ResultArrays.FACE_GROUP.length()),
                lines(values, nodeAtVertex));
          }
        });
  }

  /** Sorts the lines or the cells by value; returns none if values are too many or not whole. */
  private Map<Long, IntList> byValue(double[] values, boolean lines, int mostValues) {
    Map<Long, IntList> members = new TreeMap<>();
    for (int element = 0; element < elements.count(); element++) {
      if (elements.isLine(element) == lines) {
        double value = values[(int) elements.label(element)];
        members.computeIfAbsent((long) value, unseen -> new IntList()).add(element);
        if (value != (double) (long) value || members.size() > mostValues) {
          return new TreeMap<>();
        }
      }
    }
    return members;
  }

  private static IntList cells(double[] zones, Map<Long, IntList> cellsOfZone) {
    IntList cells = new IntList();
    Arrays.stream(zones)
        .distinct()
        .mapToObj(zone -> cellsOfZone.getOrDefault((long) zone, new IntList()))
        .forEach(zone -> Arrays.stream(zone.toArray()).forEach(cells::add));
    return cells;
  }

  private IntList lines(double[] vertices, DoubleToIntFunction nodeAtVertex) {
    IntList lines = new IntList();
    for (int i = 0; i + 1 < vertices.length; i += 2) {
      int[] ends = {nodeAtVertex.applyAsInt(vertices[i]), nodeAtVertex.applyAsInt(vertices[i + 1])};
      if (ends[0] != Elements.NO_NODE && ends[1] != Elements.NO_NODE) {
        lines.add(elements.add(ends, 2, fileCells, 0));
      }
    }
    return lines;
  }

  private void put(boolean lines, String name, IntList members) {
    if (members.size() > 0) {
      Map<String, int[]> groups = lines ? ofLines : ofCells;
      input.require(Limit.GROUPS, groups.size() + 1, 0);
      input.reserve((long) BYTES_A_MEMBER * members.size());
      groups.put(name, members.toArray());
    }
  }
}
