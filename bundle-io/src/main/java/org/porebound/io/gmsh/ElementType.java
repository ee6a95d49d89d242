package org.porebound.io.gmsh;

import org.porebound.io.mesh.Tokens;

/** One of Gmsh's kinds of point, line, triangle or quadrangle. The corners come first. */
record ElementType(int corners, int nodes) {
  static final int MOST_NODES = 121;

  /** Returns the type with Gmsh's number for it, or refuses the element that has it. */
  static ElementType of(int type, long element, Tokens tokens) {
    return switch (type) {
      case 15 -> new ElementType(1, 1);
      case 1 -> line(1);
      case 8 -> line(2);
      case 26, 27, 28 -> line(type - 23);
      case 62, 63, 64, 65, 66 -> line(type - 56);
      case 2 -> triangle(1);
      case 9 -> triangle(2);
      case 21, 23, 25 -> triangle((type - 15) / 2);
      case 42, 43, 44, 45, 46 -> triangle(type - 36);
      case 20, 22, 24 -> hollow(3, (type - 14) / 2);
      case 52, 53, 54, 55, 56 -> hollow(3, type - 46);
      case 3 -> quadrangle(1);
      case 10 -> quadrangle(2);
      case 36, 37, 38 -> quadrangle(type - 33);
      case 47, 48, 49, 50, 51 -> quadrangle(type - 41);
      case 16 -> hollow(4, 2);
      case 39, 40, 41 -> hollow(4, type - 36);
      case 57, 58, 59, 60, 61 -> hollow(4, type - 51);
      default -> throw tokens.error("element " + element + " " + refusal(type));
    };
  }

  int dimension() {
    return Math.min(corners - 1, 2);
  }

  private static ElementType line(int order) {
    return new ElementType(2, order + 1);
  }

  private static ElementType triangle(int order) {
    return new ElementType(3, (order + 1) * (order + 2) / 2);
  }

  private static ElementType quadrangle(int order) {
    return new ElementType(4, (order + 1) * (order + 1));
  }

  /** Returns an incomplete type, which has nodes on its edges alone. */
  private static ElementType hollow(int corners, int order) {
    return new ElementType(corners, corners * order);
  }

  private static String refusal(int type) {
    String solid =
        switch (type) {
          case 4, 11, 29, 30, 31, 32, 33, 71, 72, 73, 74, 75, 137 -> "tetrahedron";
          case 5, 12, 17, 92, 93, 94, 95, 96, 97, 98, 99 -> "hexahedron";
          case 6, 13, 18, 90, 91 -> "prism";
          case 7, 14, 19, 118, 119 -> "pyramid";
          default -> "";
        };
    return solid.isEmpty()
        ? "has type " + type + "; expected a point, a line, a triangle or a quadrangle"
        : "is a " + solid + ", a 3D cell; expected a plane mesh, as gmsh -2 makes";
  }
}
