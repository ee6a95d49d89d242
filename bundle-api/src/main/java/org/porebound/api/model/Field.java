package org.porebound.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** A function of place and time. A run calls it from one thread at a time. */
@ConsumerType
@FunctionalInterface
public interface Field {
  /** Returns the value at a point, in metres, and a time, in seconds. Do not keep the array. */
  double valueAt(double[] point, double time);

  /** Returns the field that has one value everywhere and always. */
  static Field constant(double value) {
    return (point, time) -> value;
  }
}
