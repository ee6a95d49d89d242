package org.porebound.sim;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.api.model.Well;

/**
 * The user's problem, and the inner one that services see: active cells only, numbered for
 * locality. Corners keep their order within a cell. Immutable.
 */
final class Domain {
  private static final int INACTIVE = -1;

  private final Problem outer;
  private final int[] outerCells;
  private final int[] innerCells;
  private final int corners;
  private final Problem inner;

  Domain(Problem problem, Consumer<String> warnings) {
    outer = problem;
    Mesh mesh = problem.mesh();
    corners = mesh.cornersPerCell();
    outerCells =
        HilbertOrder.sort(
            mesh, IntStream.range(0, mesh.cellCount()).filter(problem.rock()::isActive).toArray());
    innerCells = new int[mesh.cellCount()];
    Arrays.fill(innerCells, INACTIVE);
    for (int cell = 0; cell < outerCells.length; cell++) {
      innerCells[outerCells[cell]] = cell;
    }
    inner = innerProblem(innerMesh(), warnings);
  }

  Problem outer() {
    return outer;
  }

  Problem inner() {
    return inner;
  }

  /** Says where an inner cell is, in the user's terms. */
  String place(int innerCell) {
    return Words.point(inner.mesh().centroid(innerCell)) + ", cell " + outerCells[innerCell];
  }

  /**
   * Returns the active cells' part of an array with so many values for each of the user's cells.
   */
  double[] gather(double[] outerValues, int perCell) {
    double[] values = new double[perCell * outerCells.length];
    for (int cell = 0; cell < outerCells.length; cell++) {
      for (int i = 0; i < perCell; i++) {
        values[perCell * cell + i] = outerValues[perCell * outerCells[cell] + i];
      }
    }
    return values;
  }

  /** Undoes {@link #gather}, with zeros in inactive cells. */
  double[] scatter(double[] innerValues, int perCell) {
    double[] values = new double[perCell * innerCells.length];
    for (int cell = 0; cell < outerCells.length; cell++) {
      for (int i = 0; i < perCell; i++) {
        values[perCell * outerCells[cell] + i] = innerValues[perCell * cell + i];
      }
    }
    return values;
  }

  private Mesh innerMesh() {
    Mesh mesh = outer.mesh();
    int dimension = mesh.dimension();
    int[] innerVertices = new int[mesh.vertexCount()];
    Arrays.fill(innerVertices, -1);
    double[] coordinates = new double[dimension * mesh.vertexCount()];
    int[] cellVertices = new int[corners * outerCells.length];
    int used = 0;
    for (int i = 0; i < cellVertices.length; i++) {
      int vertex = mesh.vertex(outerCells[i / corners], i % corners);
      if (innerVertices[vertex] < 0) {
        for (int axis = 0; axis < dimension; axis++) {
          coordinates[dimension * used + axis] = mesh.coordinate(vertex, axis);
        }
        innerVertices[vertex] = used++;
      }
      cellVertices[i] = innerVertices[vertex];
    }
    return Mesh.ofTriangles(Arrays.copyOf(coordinates, dimension * used), cellVertices);
  }

  private Problem innerProblem(Mesh mesh, Consumer<String> warnings) {
    Problem.Builder builder =
        Problem.builder(mesh)
            .thickness(outer.thickness())
            .gravity(outer.gravity())
            .rock(innerRock(mesh))
            .initialPressure(innerField(outer.initialPressure()))
            .initialSaturation(innerField(outer.initialSaturation()));
    for (Phase phase : Phase.values()) {
      builder.fluid(phase, outer.fluid(phase));
      outer.source(phase).ifPresent(source -> builder.source(phase, source));
    }
    outer.bounds().ifPresent(builder::bounds);
    for (Boundary boundary : outer.boundaries()) {
      int[] faces = innerFaces(mesh, boundary.faces());
      if (faces.length > 0) {
        builder.boundary(Boundary.of(boundary.name(), faces, boundary.schedule()));
      } else {
        warnings.accept(
            "the boundary \""
                + boundary.name()
                + "\" touches only rock of zero porosity or permeability, and has no effect");
      }
    }
    for (Well well : outer.wells()) {
      int[] cells =
          Arrays.stream(well.cells()).map(c -> innerCells[c]).filter(c -> c != INACTIVE).toArray();
      builder.well(
          well.bore().isPresent() ? well : Well.inCells(well.name(), cells, well.schedule()));
    }
    return builder.build();
  }

  private Rock innerRock(Mesh mesh) {
    Rock rock = outer.rock();
    int dimension = mesh.dimension();
    double[] porosity = new double[outerCells.length];
    double[] compressibility = new double[outerCells.length];
    double[] tensors = new double[outerCells.length * dimension * (dimension + 1) / 2];
    int[] types = new int[outerCells.length];
    int entry = 0;
    for (int cell = 0; cell < outerCells.length; cell++) {
      int source = outerCells[cell];
      porosity[cell] = rock.porosity(source);
      compressibility[cell] = rock.compressibility(source);
      types[cell] = rock.typeIndex(source);
      for (int row = 0; row < dimension; row++) {
        for (int column = row; column < dimension; column++) {
          tensors[entry++] = rock.permeability(source, row, column);
        }
      }
    }
    return Rock.builder(mesh)
        .porosity(porosity)
        .compressibility(compressibility)
        .permeabilityTensor(tensors)
        .types(rock.types(), types)
        .build();
  }

  private InitialField innerField(InitialField field) {
    return field.cornerValues().map(v -> InitialField.atCorners(gather(v, corners))).orElse(field);
  }

  private int[] innerFaces(Mesh mesh, int[] boundaryFaces) {
    IntStream.Builder faces = IntStream.builder();
    for (int face : boundaryFaces) {
      int cell = outer.mesh().faceCell(face, 0);
      for (int corner = 0; corner < corners; corner++) {
        if (innerCells[cell] != INACTIVE && outer.mesh().face(cell, corner) == face) {
          faces.add(mesh.face(innerCells[cell], corner));
        }
      }
    }
    return faces.build().distinct().sorted().toArray();
  }
}
