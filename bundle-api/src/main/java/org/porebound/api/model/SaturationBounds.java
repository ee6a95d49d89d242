package org.porebound.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** Bounds that change with time, for manufactured solutions. They hold in every cell. */
@ConsumerType
public interface SaturationBounds {
  /** Returns the least saturation allowed at a time in seconds. */
  double lower(double time);

  /** Returns the greatest saturation allowed at a time in seconds. */
  double upper(double time);
}
