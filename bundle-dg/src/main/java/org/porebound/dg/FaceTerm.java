package org.porebound.dg;

import org.porebound.api.model.Phase;
import org.jspecify.annotations.Nullable;

/** The flow of a phase through the faces of a cell: τ ∫ flux ξ. */
final class FaceTerm {
  private static final double NEAR = FaceGeometry.NEAR;
  private static final double FAR = FaceGeometry.FAR;

  private final CellGeometry cells;
  private final FaceGeometry faces;
  private final BoundaryValues boundaries;
  private final EdgeFlux flux;
  private final byte[] oldDirections;
private final double[] pressureRest;
  private final FaceSide inside = new FaceSide();
  private final FaceSide outside = new FaceSide();
  private final FacePoint point = new FacePoint();

  /**
   * Prepares the term for one thread.
   *
   * @param oldDirections for each half-face, phase and point; empty if the flux has no use for them
   */
  FaceTerm(Assembler assembler, byte[] oldDirections) {
cells = assembler.cells; faces = assembler.faces; boundaries = assembler.boundaries; flux = assembler.scheme.flux(); pressureRest = assembler.state.pressureRest;
    this.oldDirections = oldDirections;
  }

  /** Records which way the phase's present drive points on a cell's interior faces. */
  void recordDirections(PhaseFields phase, int cell) {
    for (int corner = 0; corner < 3; corner++) {
      int half = 3 * cell + corner;
      if (!faces.isBoundary(half)) {
        loadInside(phase, cell, corner);
        loadOutside(phase, half);
        int at = 4 * half + 2 * phase.equation;
        oldDirections[at] = (byte) Math.signum(inside.nearA.drive + outside.nearA.drive);
        oldDirections[at + 1] = (byte) Math.signum(inside.nearB.drive + outside.nearB.drive);
      }
    }
  }

  /**
   * Adds the term of the face opposite to a corner, with derivatives by the phase's own pressure
   * and s, and returns the mass that leaves through it.
   */
  double add(PhaseFields phase, CellRows rows, int corner) {
    int half = 3 * rows.cell + corner;
    return faces.isBoundary(half)
        ? addBoundary(phase, rows, corner, boundaries.at(half))
        : addInterior(phase, rows, corner);
  }

  private double addInterior(PhaseFields phase, CellRows rows, int corner) {
    int half = 3 * rows.cell + corner;
    loadInside(phase, rows.cell, corner);
    loadOutside(phase, half);
    int directions = 4 * half + 2 * phase.equation;
    double pressureA = inside.pressureA - outside.pressureA;
    double pressureB = inside.pressureB - outside.pressureB;
    double saturationA = inside.saturationA - outside.saturationA;
    double saturationB = inside.saturationB - outside.saturationB;
int a = Triangle.next(corner);
int b = Triangle.next(a);
if (pressureRest.length > 0 && phase.phase == Phase.NONWETTING) {
  pressureA += pressureRest[3 * rows.cell + a] - pressureRest[faces.across[2 * half]];
  pressureB += pressureRest[3 * rows.cell + b] - pressureRest[faces.across[2 * half + 1]];
}

    point.pressureJump = FaceSide.towards(pressureA, pressureB);
    point.saturationJump = FaceSide.towards(saturationA, saturationB);
    point.oldDirection = oldDirections.length == 0 ? 0 : oldDirections[directions];
    double nearA = flux.interior(phase, point, inside.nearA, outside.nearA);

    point.pressureJump = FaceSide.towards(pressureB, pressureA);
    point.saturationJump = FaceSide.towards(saturationB, saturationA);
    point.oldDirection = oldDirections.length == 0 ? 0 : oldDirections[directions + 1];
    double nearB = flux.interior(phase, point, inside.nearB, outside.nearB);

    if (rows.withJacobian) {
      inside.addDerivatives(rows, rows.diagonal, a, b);
      outside.addDerivatives(rows, rows.firstRowOf(faces.block[half]), a, b);
    }
    return addToBalances(rows, corner, nearA, nearB);
  }

  private double addBoundary(
      PhaseFields phase, CellRows rows, int corner, BoundaryValues.@Nullable Face face) {
    if (face == null) {
      return 0;
    }
    if (!face.holdsPressure) {
      double[] inflow = face.inflow[phase.equation];
      return addToBalances(rows, corner, -inflow[0], -inflow[1]);
    }
    loadInside(phase, rows.cell, corner);
    int a = Triangle.next(corner);
    int b = Triangle.next(a);
    double nearA = boundaryFlux(phase, rows, face, 0, a, b);
    double nearB = boundaryFlux(phase, rows, face, 1, b, a);
    if (rows.withJacobian) {
      inside.addDerivatives(rows, rows.diagonal, a, b);
    }
    return addToBalances(rows, corner, nearA, nearB);
  }

  /**
   * The boundary gives the wetting pressure. The other phase's is higher by the capillary pressure
   * of the boundary's saturation or, where it has none, by that found inside. The paper's flux holds the saturation there by a penalty of its own, which comes to the same.
   */
  private double boundaryFlux(
      PhaseFields phase, CellRows rows, BoundaryValues.Face face, int index, int near, int far) {
    Trace trace = index == 0 ? inside.nearA : inside.nearB;
    double given = face.pressure[index];
    double saturation = face.saturation[index];
    boolean wettingJump = Double.isNaN(saturation) || flux instanceof PenaltyFlux;
    double[] compared = wettingJump ? phase.wettingPressure : phase.pressure;
    double target =
        wettingJump ? given : given + phase.capillaryPressure[point.insideType].value(saturation);
    point.boundaryPressure = given;
    point.boundarySaturation = saturation;
    point.saturationJump = trace.saturation - saturation;
    point.pressureJump =
        FaceSide.towards(
            compared[3 * rows.cell + near] - target, compared[3 * rows.cell + far] - target);
    if (pressureRest.length > 0) {
 point.pressureJump += FaceSide.towards(pressureRest[3 * rows.cell + near], pressureRest[3 * rows.cell + far]);
}
double value = flux.boundary(phase, point, trace);
    double byJump = flux.boundaryByJump(phase, point, trace);
    trace.byPressure += byJump;
    if (wettingJump && phase.capillary && rows.withJacobian) {
      takeCapillarityFromJump(phase, rows, near, far, rows.stepSize * byJump);
    }
    return value;
  }

  /** This jump is of the wetting pressure, so cancel what the chain rule will add for it. */
  private static void takeCapillarityFromJump(
      PhaseFields phase, CellRows rows, int near, int far, double byJump) {
    double byNear = -byJump * NEAR * phase.pressureSlope[3 * rows.cell + near];
    double byFar = -byJump * FAR * phase.pressureSlope[3 * rows.cell + far];
    rows.add(near, near, CellRows.BY_SATURATION, NEAR * byNear);
    rows.add(near, far, CellRows.BY_SATURATION, NEAR * byFar);
    rows.add(far, near, CellRows.BY_SATURATION, FAR * byNear);
    rows.add(far, far, CellRows.BY_SATURATION, FAR * byFar);
  }

  private static double addToBalances(CellRows rows, int corner, double nearA, double nearB) {
    int a = Triangle.next(corner);
    rows.balance[a] += rows.stepSize * (NEAR * nearA + FAR * nearB);
    rows.balance[Triangle.next(a)] += rows.stepSize * (FAR * nearA + NEAR * nearB);
    return rows.stepSize * (nearA + nearB);
  }

  private void loadInside(PhaseFields phase, int cell, int corner) {
    int a = Triangle.next(corner);
    int at = FaceGeometry.STRIDE * (3 * cell + corner);
    inside.load(phase, cell, a, Triangle.next(a), faces.constants, at + FaceGeometry.INSIDE);
    point.insideType = cells.rockType[cell];
    point.penalty = faces.constants[at + FaceGeometry.PENALTY];
  }

  private void loadOutside(PhaseFields phase, int half) {
    int neighbour = faces.across[2 * half] / 3;
    int a = faces.across[2 * half] - 3 * neighbour;
    int b = faces.across[2 * half + 1] - 3 * neighbour;
    int at = FaceGeometry.STRIDE * half + FaceGeometry.OUTSIDE;
    outside.load(phase, neighbour, a, b, faces.constants, at);
    point.outsideType = cells.rockType[neighbour];
  }
}
