package org.porebound.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that takes settings from its own table in the case file. */
@ConsumerType
public interface Configurable {
  /**
   * Declares the keys of that table. What the service is later handed has been validated against
   * this list, and has the defaults filled in.
   */
  default List<Setting> settings() {
    return List.of();
  }
}
