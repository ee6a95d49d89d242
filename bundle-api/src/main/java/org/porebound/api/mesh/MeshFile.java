package org.porebound.api.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.porebound.api.InputException;

/** A mesh with the data arrays that its file holds. Arrays are shared, not copied. */
public final class MeshFile {
  private final Mesh mesh;
  private final Map<String, double[]> cellArrays;
  private final Map<String, double[]> cornerArrays;

  private MeshFile(
      Mesh mesh, Map<String, double[]> cellArrays, Map<String, double[]> cornerArrays) {
    this.mesh = mesh;
    this.cellArrays = cellArrays;
    this.cornerArrays = cornerArrays;
  }

  /** Returns a mesh with no arrays. */
  public static MeshFile of(Mesh mesh) {
    return new MeshFile(mesh, Map.of(), Map.of());
  }

  /** Returns this with arrays that hold one or more components for each cell, cell by cell. */
  public MeshFile withCellArrays(Map<String, double[]> arrays) {
    return new MeshFile(mesh, checked(arrays, mesh.cellCount()), cornerArrays);
  }

  /** Returns this with arrays that hold one or more components for each corner of each cell. */
  public MeshFile withCornerArrays(Map<String, double[]> arrays) {
    return new MeshFile(mesh, cellArrays, checked(arrays, mesh.cornerCount()));
  }

  /** Returns the mesh. */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns the arrays on cells, by name. */
  public Map<String, double[]> cellArrays() {
    return cellArrays;
  }

  /** Returns the arrays on corners, by name. */
  public Map<String, double[]> cornerArrays() {
    return cornerArrays;
  }

  private static Map<String, double[]> checked(Map<String, double[]> arrays, int count) {
    arrays.forEach(
        (name, values) -> {
          if (values.length == 0 || values.length % count != 0) {
            throw new InputException(
                name, "expected a multiple of " + count + " values, found " + values.length);
          }
        });
    return Collections.unmodifiableMap(new LinkedHashMap<>(arrays));
  }
}
