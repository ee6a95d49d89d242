package org.porebound.api.law;

import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.Configurable;
import org.porebound.api.InputException;
import org.porebound.api.Settings;

/** A family of capillary pressure curves. Its service name is the case file's {@code model}. */
@ConsumerType
public interface CapillaryPressureLaw extends Configurable {
  /**
   * Returns the non-wetting minus the wetting pressure in Pa, which does not rise with the wetting
   * saturation, for one kind of rock.
   *
   * @throws InputException if the settings do not fit together or with the range
   */
  Curve create(Settings settings, MobileRange range);
}
