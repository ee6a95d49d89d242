package org.porebound.dg.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.porebound.api.mesh.CellShape;
import org.porebound.api.mesh.Mesh;

/** The size, place and shape of each cell. Volumes and areas include the thickness of a plane. */
public final class Cells {
  /**
   * One of the simplices that fill a cell.
   *
   * @param share its part of the cell's volume, which is negative behind a hollow of the surface
   */
  public record Piece(Simplex simplex, double share) {}

  public final Mesh mesh;
  public final int dimension;
  public final int count;

  private final double thickness;
  private final double[] centroids;

  public Cells(Mesh mesh, double thickness) {
    this.mesh = mesh;
    this.thickness = thickness;
    dimension = mesh.dimension();
    count = mesh.cellCount();
    centroids = new double[dimension * count];
    for (int cell = 0; cell < count; cell++) {
      System.arraycopy(mesh.centroid(cell), 0, centroids, dimension * cell, dimension);
    }
  }

  public double volume(int cell) {
    return mesh.cellMeasure(cell) * thickness;
  }

  public double area(int face) {
    return mesh.faceMeasure(face) * thickness;
  }

  /** Returns the vector area of a face, from its side 0 to its side 1. */
  public double[] vectorArea(int face) {
    return Vectors.times(area(face), mesh.faceNormal(face));
  }

  public double[] centroid(int cell) {
    return Arrays.copyOfRange(centroids, dimension * cell, dimension * (cell + 1));
  }

  public double centroid(int cell, int axis) {
    return centroids[dimension * cell + axis];
  }

  /** Returns all centroids, cell by cell. */
  public double[] centroids() {
    return centroids.clone();
  }

  /** Returns how far a corner, counted through the whole mesh, lies from its cell's centroid. */
  public double offset(int cell, int corner, int axis) {
    return mesh.coordinate(mesh.vertexAt(corner), axis) - centroids[dimension * cell + axis];
  }

  /** Writes three components of the offset of each corner of a cell, also in the plane. */
  void offsets(int cell, double[] offsets) {
    int first = mesh.firstCorner(cell);
    int count = mesh.firstCorner(cell + 1) - first;
    boolean plane = dimension == 2;
    double x = centroid(cell, 0);
    double y = centroid(cell, 1);
    double z = plane ? 0 : centroid(cell, 2);
    for (int i = 0; i < count; i++) {
      int vertex = mesh.vertexAt(first + i);
      offsets[3 * i] = mesh.coordinate(vertex, 0) - x;
      offsets[3 * i + 1] = mesh.coordinate(vertex, 1) - y;
      offsets[3 * i + 2] = plane ? 0 : mesh.coordinate(vertex, 2) - z;
    }
  }

  /** Returns the change from a cell's centroid to a corner at the slope from {@code at} on. */
  public double rise(int cell, int corner, double[] slope, int at) {
    double plane = slope[at] * offset(cell, corner, 0) + slope[at + 1] * offset(cell, corner, 1);
    return dimension == 2 ? plane : plane + slope[at + 2] * offset(cell, corner, 2);
  }

  public boolean isSimplex(int cell) {
    return isSimplex(mesh.shape(cell));
  }

  public boolean areSimplices() {
    return mesh.shapes().stream().allMatch(Cells::isSimplex);
  }

  public static boolean isSimplex(CellShape shape) {
    return shape == CellShape.TRIANGLE || shape == CellShape.TETRAHEDRON;
  }

  /** Returns simplices that fill a cell. */
  public List<Piece> pieces(int cell) {
    if (isSimplex(cell)) {
      return List.of(new Piece(frame(cell), 1));
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < mesh.faceCount(cell); i++) {
      int face = mesh.face(cell, i);
      for (double[][] facet : Facets.of(mesh, face)) {
        double[][] corners = Arrays.copyOf(facet, dimension + 1);
        corners[dimension] = centroid(cell);
        Simplex simplex = new Simplex(corners);
        double signed = simplex.signedMeasure() / mesh.cellMeasure(cell);
        // Polygons are convex. In space, a face runs anticlockwise as seen from its side 1.
        double inward = mesh.faceCell(face, 0) == cell ? -signed : signed;
        pieces.add(new Piece(simplex, dimension == 2 ? Math.abs(signed) : inward));
      }
    }
    return pieces;
  }

  /** Returns the mean of r rᵀ over a cell, where r runs from its centroid. */
  public Tensor covariance(int cell) {
    double[][] sum =
        dimension == 3 && !isSimplex(cell)
            ? SolidCovariance.of(this, cell)
            : covarianceOfPieces(cell);
    Tensor covariance = Tensor.ofRows(sum);
    boolean definite =
        sum[0][0] > 0
            && sum[0][0] * sum[1][1] > sum[0][1] * sum[0][1]
            && covariance.determinant() > 0;
    return definite ? covariance : ofCorners(cell);
  }

  double[][] covarianceOfPieces(int cell) {
    double[] centroid = centroid(cell);
    double[][] sum = new double[dimension][dimension];
    for (Piece piece : pieces(cell)) {
      piece.simplex().addSecondMoments(centroid, piece.share(), sum);
    }
    return sum;
  }

  /**
   * A corner-point cell that folds over has no covariance, so it gets that of a box of its size.
   */
  private Tensor ofCorners(int cell) {
    Tensor sum = Tensor.zero(dimension);
    for (int corner = mesh.firstCorner(cell); corner < mesh.firstCorner(cell + 1); corner++) {
      sum =
          sum.plusOuter(
              mesh.cornerWeight(corner) / 3,
              Vectors.minus(mesh.point(mesh.vertexAt(corner)), centroid(cell)));
    }
    return sum;
  }

  /**
   * Returns Σ r nᵀ over the faces of a cell, with n the outward vector area. By Gauss's theorem
   * that is its volume times the identity, unless faces are warped. Terms within the cell must then
   * use this sum, so that they cancel those of the faces in a uniform flow.
   */
  public Tensor volumeByFaces(int cell) {
    if (dimension == 2 || isSimplex(cell)) {
      return Tensor.identity(dimension).scaled(volume(cell));
    }
    double[][] sum = new double[dimension][dimension];
    for (int i = 0; i < mesh.faceCount(cell); i++) {
      int face = mesh.face(cell, i);
      double[] middle = mesh.faceCentroid(face);
      double[] area = vectorArea(face);
      double sign = mesh.faceCell(face, 0) == cell ? 1 : -1;
      for (int row = 0; row < dimension; row++) {
        double arm = sign * (middle[row] - centroids[dimension * cell + row]);
        sum[row] = Vectors.plus(sum[row], arm, area);
      }
    }
    return Tensor.ofRows(sum);
  }

  /** Returns the map from r to the cell's own widths, in which a box runs from −1/2 to 1/2. */
  public Tensor toWidths(int cell) {
    return covariance(cell).scaled(12).power(-0.5, 0);
  }

  /**
   * Returns the cell itself if it is a simplex, and otherwise a simplex with the same centroid and
   * covariance. Every quadratic has the same mean over both, so one basis and one rule serve all
   * shapes.
   */
  public Simplex frame(int cell) {
    if (!isSimplex(cell)) {
      return Simplex.withMoments(centroid(cell), covariance(cell));
    }
    double[][] corners = new double[dimension + 1][];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = mesh.point(mesh.vertex(cell, corner));
    }
    return new Simplex(corners);
  }
}
