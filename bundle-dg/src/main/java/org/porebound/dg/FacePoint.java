package org.porebound.dg;

/** What an {@link EdgeFlux} is told of one Gauss point, beyond its traces. */
final class FacePoint {
  int insideType;
  int outsideType;

  /** The penalty over h, times the area of the point. */
  double penalty;

  /** [P]: inside minus outside, or minus the boundary's value. */
  double pressureJump;

  /** The sign of the drive at the start of the step, for a flux that upwinds by it. */
  int oldDirection;

  double boundaryPressure;

  /** NaN on an outflow boundary. */
  double boundarySaturation;

  /**
   * Returns the mobility upstream of a flow, the mean if it has no direction, and records the
   * derivatives of {@code flow} times that mobility by each side's saturation.
   */
  double upstreamMobility(
      PhaseFields phase, Trace inside, Trace outside, double direction, double flow) {
    if (direction == 0) {
      return (mobility(phase, insideType, inside, flow / 2)
              + mobility(phase, outsideType, outside, flow / 2))
          / 2;
    }
    boolean leaving = direction > 0;
    (leaving ? outside : inside).bySaturation = 0;
    return mobility(phase, leaving ? insideType : outsideType, leaving ? inside : outside, flow);
  }

  /** Returns the mobility at a boundary: at its own saturation if it has one and may use it. */
  double boundaryMobility(PhaseFields phase, Trace inside, boolean fromBoundary, double flow) {
    if (fromBoundary && !Double.isNaN(boundarySaturation)) {
      inside.bySaturation = 0;
      return phase.mobility(insideType, boundarySaturation);
    }
    return mobility(phase, insideType, inside, flow);
  }

  private static double mobility(PhaseFields phase, int type, Trace trace, double flow) {
    trace.bySaturation = flow * phase.mobilitySlope(type, trace.saturation);
    return phase.mobility(type, trace.saturation);
  }
}
