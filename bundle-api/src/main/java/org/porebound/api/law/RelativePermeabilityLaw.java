package org.porebound.api.law;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.Configurable;
import org.porebound.api.InputException;
import org.porebound.api.Settings;

/** A family of relative permeability curves. Its service name is the case file's {@code model}. */
@ConsumerType
public interface RelativePermeabilityLaw extends Configurable {
  /**
   * Returns the curves for one kind of rock.
   *
   * @throws InputException if the settings do not fit together or with the range
   */
  RelativePermeability create(Settings settings, MobileRange range);
}
