package org.porebound.dg;

/** The flow of a phase through the boundary: τ ∫ flux ξ. */
final class BoundaryTerm {
  private static final double NEAR = FaceSide.NEAR;
  private static final double FAR = FaceSide.FAR;

  private final EdgeFlux flux;
  private final Balances balances;
  private final double[] pressureRest;
  private final FaceSide inside = new FaceSide();
  private final FacePoint point = new FacePoint();

  BoundaryTerm(Assembler assembler) {
    flux = assembler.scheme.flux();
    balances = assembler.balances;
    pressureRest = assembler.state.pressureRest;
  }

  /** Adds the term of a face, with derivatives by the phase's own pressure and s. */
  void add(PhaseFields phase, BoundaryFace face, CellRows rows) {
    rows.select(face.cell, phase.equation);
    int a = face.corners[0] % 3;
    int b = face.corners[1] % 3;
    double nearA = -face.inflow[phase.equation][0];
    double nearB = -face.inflow[phase.equation][1];
    if (face.holdsPressure) {
      inside.load(phase, face.corners, 0, face.constants, 0);
      nearA = pointFlux(phase, face, 0, rows);
      nearB = pointFlux(phase, face, 1, rows);
      if (rows.withJacobian) {
        double scaleA = balances.stepSize * rows.scale(a);
        double scaleB = balances.stepSize * rows.scale(b);
        inside.addDerivatives(rows.entries, rows.row(a), -1, scaleA * NEAR, scaleA * FAR);
        inside.addDerivatives(rows.entries, rows.row(b), -1, scaleB * FAR, scaleB * NEAR);
      }
    }
    rows.addMass(a, balances.stepSize * FaceSide.towards(nearA, nearB));
    rows.addMass(b, balances.stepSize * FaceSide.towards(nearB, nearA));
    balances.crossed[phase.equation][face.meshFace] = balances.stepSize * (nearA + nearB);
  }

  /**
   * The boundary gives the wetting pressure. The other phase's is higher by the capillary pressure
   * of the boundary's saturation or, where it has none, by that found inside. The paper's flux
   * holds the saturation there by a penalty of its own, which comes to the same.
   */
  private double pointFlux(PhaseFields phase, BoundaryFace face, int index, CellRows rows) {
    Trace trace = index == 0 ? inside.nearA : inside.nearB;
    int near = face.corners[index];
    int far = face.corners[1 - index];
    double given = face.pressure[index];
    double saturation = face.saturation[index];
    boolean wettingJump = Double.isNaN(saturation) || flux instanceof PenaltyFlux;
    double[] compared = wettingJump ? phase.wettingPressure : phase.pressure;
    double target =
        wettingJump ? given : given + phase.capillaryPressure[face.rockType].value(saturation);
    point.insideType = face.rockType;
    point.penalty = face.penalty;
    point.boundaryPressure = given;
    point.boundarySaturation = saturation;
    point.pressureJump = FaceSide.towards(compared[near] - target, compared[far] - target);
    if (pressureRest.length > 0) {
      point.pressureJump += FaceSide.towards(pressureRest[near], pressureRest[far]);
    }
    double value = flux.boundary(phase, point, trace);
    double byJump = flux.boundaryByJump(phase, point, trace);
    trace.byPressure += byJump;
    if (wettingJump && phase.capillary && rows.withJacobian) {
      takeCapillarityFromJump(phase, rows, near, far, balances.stepSize * byJump);
    }
    return value;
  }

  /** This jump is of the wetting pressure, so cancel what the chain rule will add for it. */
  private static void takeCapillarityFromJump(
      PhaseFields phase, CellRows rows, int near, int far, double byJump) {
    double byNear = -byJump * NEAR * phase.pressureSlope[near];
    double byFar = -byJump * FAR * phase.pressureSlope[far];
    rows.add(near % 3, near % 3, Pattern.BY_SATURATION, NEAR * byNear);
    rows.add(near % 3, far % 3, Pattern.BY_SATURATION, NEAR * byFar);
    rows.add(far % 3, near % 3, Pattern.BY_SATURATION, FAR * byNear);
    rows.add(far % 3, far % 3, Pattern.BY_SATURATION, FAR * byFar);
  }
}
