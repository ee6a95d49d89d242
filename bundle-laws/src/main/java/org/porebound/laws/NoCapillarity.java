package org.porebound.laws;

import org.osgi.service.component.annotations.Component;
import org.porebound.api.ServiceProperties;
import org.porebound.api.Settings;
import org.porebound.api.law.CapillaryPressureLaw;
import org.porebound.api.law.Curve;
import org.porebound.api.law.MobileRange;

/** p<sub>c</sub> = 0, so that a region can switch off what the rest of the rock has. */
@Component(
    property = {
      ServiceProperties.NAME + "=none",
      ServiceProperties.DESCRIPTION + "=No capillary pressure"
    })
public final class NoCapillarity implements CapillaryPressureLaw {

  /** Makes the service. */
  public NoCapillarity() {}

  @Override
  public Curve create(Settings settings, MobileRange range) {
    return Curve.constant(0);
  }
}
