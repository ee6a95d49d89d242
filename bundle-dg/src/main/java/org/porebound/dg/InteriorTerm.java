package org.porebound.dg;

/** The flow of a phase through interior faces: τ ∫ flux [ξ]. */
final class InteriorTerm {
  private static final double NEAR = FaceSide.NEAR;
  private static final double FAR = FaceSide.FAR;

  private final int[] indices;
  private final double[] constants;
  private final EdgeFlux flux;
  private final Balances balances;
  private final byte[] oldDirections;
  private final double[] pressureRest;
  private final FaceSide inside = new FaceSide();
  private final FaceSide outside = new FaceSide();
  private final FacePoint point = new FacePoint();

  /**
   * Prepares the term for one thread.
   *
   * @param oldDirections for each listed face, phase and point; empty if the flux has no use for
   *     them
   */
  InteriorTerm(Assembler assembler, byte[] oldDirections) {
    indices = assembler.faces.indices;
    constants = assembler.faces.constants;
    flux = assembler.scheme.flux();
    balances = assembler.balances;
    pressureRest = assembler.state.pressureRest;
    this.oldDirections = oldDirections;
  }

  /** Records which way the phase's present drive points on a face. */
  void recordDirections(PhaseFields phase, int listed) {
    load(phase, listed);
    int at = 4 * listed + 2 * phase.equation;
    oldDirections[at] = sign(inside.nearA.drive + outside.nearA.drive);
    oldDirections[at + 1] = sign(inside.nearB.drive + outside.nearB.drive);
  }

  /** Adds the term of a face, with derivatives by the phase's own pressure and s. */
  void add(PhaseFields phase, int listed, boolean withJacobian) {
    load(phase, listed);
    int at = InteriorFaces.INDICES * listed;
    int insideA = indices[at + InteriorFaces.INSIDE_CORNERS];
    int insideB = indices[at + InteriorFaces.INSIDE_CORNERS + 1];
    int outsideA = indices[at + InteriorFaces.OUTSIDE_CORNERS];
    int outsideB = indices[at + InteriorFaces.OUTSIDE_CORNERS + 1];
    double jumpA = inside.pressureA - outside.pressureA;
    double jumpB = inside.pressureB - outside.pressureB;
    if (pressureRest.length > 0) {
      jumpA += pressureRest[insideA] - pressureRest[outsideA];
      jumpB += pressureRest[insideB] - pressureRest[outsideB];
    }
    int directions = 4 * listed + 2 * phase.equation;
    aim(FaceSide.towards(jumpA, jumpB), directions);
    double nearA = flux.interior(phase, point, inside.nearA, outside.nearA);
    aim(FaceSide.towards(jumpB, jumpA), directions + 1);
    double nearB = flux.interior(phase, point, inside.nearB, outside.nearB);

    int equation = phase.equation;
    double scaleA = balances.stepSize * balances.scale(insideA, equation);
    double scaleB = balances.stepSize * balances.scale(insideB, equation);
    double leavesAtA = scaleA * FaceSide.towards(nearA, nearB);
    double leavesAtB = scaleB * FaceSide.towards(nearB, nearA);
    if (indices[at + InteriorFaces.ROWS_BY_INSIDE] >= 0) {
      balances.residual[2 * insideA + equation] += leavesAtA;
      balances.residual[2 * insideB + equation] += leavesAtB;
      balances.crossed[equation][indices[at + InteriorFaces.MESH_FACE]] =
          balances.stepSize * (nearA + nearB);
    }
    if (indices[at + InteriorFaces.ROWS_BY_INSIDE + 2] >= 0) {
      balances.residual[2 * outsideA + equation] -= leavesAtA;
      balances.residual[2 * outsideB + equation] -= leavesAtB;
    }
    if (withJacobian) {
      addDerivatives(inside, at + InteriorFaces.ROWS_BY_INSIDE, equation, scaleA, scaleB);
      addDerivatives(outside, at + InteriorFaces.ROWS_BY_OUTSIDE, equation, scaleA, scaleB);
    }
  }

  private void addDerivatives(
      FaceSide side, int rowsAt, int equation, double scaleA, double scaleB) {
    double[] entries = balances.entries;
    int shift = Pattern.BLOCK * equation;
    int leavesA = indices[rowsAt] + shift;
    int leavesB = indices[rowsAt + 1] + shift;
    int entersA = indices[rowsAt + 2] + shift;
    int entersB = indices[rowsAt + 3] + shift;
    side.addDerivatives(entries, leavesA, entersA, scaleA * NEAR, scaleA * FAR);
    side.addDerivatives(entries, leavesB, entersB, scaleB * FAR, scaleB * NEAR);
  }

  private void aim(double pressureJump, int direction) {
    point.pressureJump = pressureJump;
    if (oldDirections.length > 0) {
      point.oldDirection = oldDirections[direction];
    }
  }

  private void load(PhaseFields phase, int listed) {
    int at = InteriorFaces.INDICES * listed;
    int from = InteriorFaces.CONSTANTS * listed;
    inside.load(
        phase, indices, at + InteriorFaces.INSIDE_CORNERS, constants, from + InteriorFaces.INSIDE);
    outside.load(
        phase,
        indices,
        at + InteriorFaces.OUTSIDE_CORNERS,
        constants,
        from + InteriorFaces.OUTSIDE);
    point.insideType = indices[at + InteriorFaces.INSIDE_TYPE];
    point.outsideType = indices[at + InteriorFaces.OUTSIDE_TYPE];
    point.penalty = constants[from + InteriorFaces.PENALTY];
  }

  private static byte sign(double value) {
    return (byte) (value > 0 ? 1 : value < 0 ? -1 : 0);
  }
}
