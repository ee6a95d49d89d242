package org.porebound.report.maps;

import java.nio.ByteBuffer;
import org.porebound.api.mesh.Mesh;

/** A patch for each cell, with the values at its corners. */
final class CellLayout implements Layout {
  private final Mesh mesh;

  CellLayout(Mesh mesh) {
    this.mesh = mesh;
  }

  @Override
  public int patchCount() {
    return mesh.cellCount();
  }

  @Override
  public int cell(int patch) {
    return patch;
  }

  @Override
  public int patch(int cell) {
    return cell;
  }

  @Override
  public double[] sample(double[] cornerValues) {
    return cornerValues;
  }

  @Override
  public ByteBuffer geometry() {
    Box box = Box.around(mesh);
    ByteBuffer bytes =
        Binary.geometry(box, mesh.cellCount(), 0, 2 * Float.BYTES * mesh.cornerCount());
    // Measured from the box's corner, since a float cannot hold map coordinates in the millions.
    for (int vertex : mesh.cellVertices()) {
      bytes.putFloat((float) (mesh.coordinate(vertex, 0) - box.left()));
      bytes.putFloat((float) (mesh.coordinate(vertex, 1) - box.bottom()));
    }
    return bytes;
  }
}
