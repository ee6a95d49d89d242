package org.porebound.sim.bmi;

import java.util.Arrays;
import java.util.List;
import org.porebound.api.InputException;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Well;

/** The three grids of the model, in the order of their numbers. */
enum Grid {
  MESH {
    @Override
    int nodeCount(Problem problem) {
      return problem.mesh().vertexCount();
    }

    @Override
    double[] point(Problem problem, int node) {
      return problem.mesh().point(node);
    }

    @Override
    int edgeCount(Mesh mesh) {
      return mesh.faceCount();
    }

    @Override
    int edgeNode(Mesh mesh, int edge, int end) {
      return mesh.faceVertex(edge, end);
    }

    @Override
    int nodeAt(Mesh mesh, int cell, int corner) {
      return mesh.vertex(cell, corner);
    }

    @Override
    int edgeOpposite(Mesh mesh, int cell, int corner) {
      return mesh.face(cell, corner);
    }
  },
  CORNERS {
    @Override
    int nodeCount(Problem problem) {
      return problem.mesh().cornerCount();
    }

    @Override
    double[] point(Problem problem, int node) {
      return problem.mesh().point(problem.mesh().vertex(node / SIDES, node % SIDES));
    }
  },
  WELLS {
    @Override
    int nodeCount(Problem problem) {
      return problem.wells().size();
    }

    @Override
    double[] point(Problem problem, int node) {
      Well well = problem.wells().get(node);
      return well.bore().map(Bore::position).orElseGet(() -> centre(problem.mesh(), well.cells()));
    }

    @Override
    int faceCount(Mesh mesh) {
      return 0;
    }
  };

  static final int SIDES = 3;

  static Grid numbered(int grid) {
    if (grid < 0 || grid >= values().length) {
      throw new InputException(
          "grid", "expected 0 to " + (values().length - 1) + ", found " + grid);
    }
    return values()[grid];
  }

  int number() {
    return List.of(values()).indexOf(this);
  }

  abstract int nodeCount(Problem problem);

  abstract double[] point(Problem problem, int node);

  int faceCount(Mesh mesh) {
    return mesh.cellCount();
  }

  int edgeCount(Mesh mesh) {
    return SIDES * faceCount(mesh);
  }

  int edgeNode(Mesh mesh, int edge, int end) {
    return nodeAt(mesh, edge / SIDES, (edge + 1 + end) % SIDES);
  }

  int nodeAt(Mesh mesh, int cell, int corner) {
    return SIDES * cell + corner;
  }

  int edgeOpposite(Mesh mesh, int cell, int corner) {
    return SIDES * cell + corner;
  }

  /** Returns an entry of the list of every face's nodes. */
  int faceNode(Mesh mesh, int index) {
    return nodeAt(mesh, index / SIDES, anticlockwise(mesh, index / SIDES, index % SIDES));
  }

  /** Returns the edge from that entry's node to the next, which lies opposite to the third. */
  int faceEdge(Mesh mesh, int index) {
    return edgeOpposite(
        mesh, index / SIDES, anticlockwise(mesh, index / SIDES, (index + 2) % SIDES));
  }

  private static int anticlockwise(Mesh mesh, int cell, int place) {
    double[] a = mesh.point(mesh.vertex(cell, 0));
    double[] b = mesh.point(mesh.vertex(cell, 1));
    double[] c = mesh.point(mesh.vertex(cell, 2));
    boolean already = (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    return already ? place : (SIDES - place) % SIDES;
  }

  private static double[] centre(Mesh mesh, int[] cells) {
    double size = Arrays.stream(cells).mapToDouble(mesh::cellMeasure).sum();
    double[] centre = new double[mesh.dimension()];
    for (int cell : cells) {
      for (int axis = 0; axis < centre.length; axis++) {
        centre[axis] += mesh.centroid(cell)[axis] * mesh.cellMeasure(cell) / size;
      }
    }
    return centre;
  }
}
