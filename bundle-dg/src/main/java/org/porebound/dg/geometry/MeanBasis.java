package org.porebound.dg.geometry;

import java.util.Arrays;
import org.porebound.api.mesh.Mesh;

/** One node in each cell, which holds its mean. */
public record MeanBasis(Cells cells, CornerFields fields) implements Basis {
  @Override
  public int size() {
    return 1;
  }

  @Override
  public int facePoints() {
    return 1;
  }

  @Override
  public double mean(double[] nodes, int cell) {
    return nodes[cell];
  }

  @Override
  public void toNodes(double[] corners, int cell, double[] nodes, int at) {
    nodes[at] = fields.mean(corners, cell);
  }

  @Override
  public void toCorners(double[] nodes, int cell, double[] corners) {
    Arrays.fill(
        corners, cells.mesh.firstCorner(cell), cells.mesh.firstCorner(cell + 1), nodes[cell]);
  }

  @Override
  public void weighCorners(double[] weights, int cell, double[] corners) {
    Mesh mesh = cells.mesh;
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      corners[corner] = weights[0] * mesh.cornerWeight(corner);
    }
  }

  @Override
  public double[] shapeAt(int cell, double[] point) {
    return new double[] {1};
  }

  @Override
  public double[][] shapeOnFace(int cell, int face) {
    return new double[][] {{1}};
  }

  @Override
  public double[][] points(int cell, Rule rule) {
    return new double[][] {cells.centroid(cell)};
  }
}
