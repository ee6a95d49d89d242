package org.porebound.io.units;

/**
 * The powers of the base units in a unit. Angle counts as one, so that "45 deg" fits only there.
 */
record Dimension(int length, int mass, int time, int angle) {
  static final Dimension NONE = new Dimension(0, 0, 0, 0);
  static final Dimension LENGTH = new Dimension(1, 0, 0, 0);
  static final Dimension AREA = new Dimension(2, 0, 0, 0);
  static final Dimension VOLUME = new Dimension(3, 0, 0, 0);
  static final Dimension MASS = new Dimension(0, 1, 0, 0);
  static final Dimension TIME = new Dimension(0, 0, 1, 0);
  static final Dimension ANGLE = new Dimension(0, 0, 0, 1);
  static final Dimension FORCE = new Dimension(1, 1, -2, 0);
  static final Dimension PRESSURE = new Dimension(-1, 1, -2, 0);
  static final Dimension VISCOSITY = new Dimension(-1, 1, -1, 0);

  boolean isNone() {
    return length == 0 && mass == 0 && time == 0 && angle == 0;
  }

  Dimension times(Dimension other, int power) {
    return new Dimension(
        length + power * other.length,
        mass + power * other.mass,
        time + power * other.time,
        angle + power * other.angle);
  }
}
