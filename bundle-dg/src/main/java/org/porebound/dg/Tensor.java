package org.porebound.dg;

import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.porebound.api.model.Rock;

/** A symmetric positive definite tensor in the plane. */
record Tensor(double xx, double xy, double yy) {
  static Tensor permeability(Rock rock, int cell) {
    return new Tensor(
        rock.permeability(cell, 0, 0),
        rock.permeability(cell, 0, 1),
        rock.permeability(cell, 1, 1));
  }

  Vector2D times(Vector2D v) {
    return Vector2D.of(xx * v.getX() + xy * v.getY(), xy * v.getX() + yy * v.getY());
  }

  /** Returns u·K v. */
  double between(Vector2D u, Vector2D v) {
    return u.getX() * (xx * v.getX() + xy * v.getY()) + u.getY() * (xy * v.getX() + yy * v.getY());
  }

  Tensor plus(Tensor other) {
    return new Tensor(xx + other.xx, xy + other.xy, yy + other.yy);
  }

  /** Returns the geometric mean of the principal values. */
  double magnitude() {
    return Math.sqrt(xx * yy - xy * xy);
  }

  /** Returns the tensor of the same shape whose magnitude is 1. */
  Tensor shape() {
    double magnitude = magnitude();
    return new Tensor(xx / magnitude, xy / magnitude, yy / magnitude);
  }

  /** Returns the mean radius to which {@link #toIsotropic} stretches a unit circle. */
  double meanStretch() {
    return Math.sqrt((xx + yy) / magnitude() + 2) / 2;
  }

  /** Returns the area-preserving map, the shape to the power −1/2, that makes this isotropic. */
  AffineTransformMatrix2D toIsotropic() {
    Tensor unit = shape();
    double norm = 2 * meanStretch();
    return AffineTransformMatrix2D.fromColumnVectors(
        Vector2D.of(unit.yy + 1, -unit.xy).multiply(1 / norm),
        Vector2D.of(-unit.xy, unit.xx + 1).multiply(1 / norm));
  }
}
