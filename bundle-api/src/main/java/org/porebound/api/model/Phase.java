package org.porebound.api.model;

/** One of the two fluids. A saturation or pressure with no qualifier is the wetting phase's. */
public enum Phase {
  /** Water or brine. */
  WETTING,
  /** Oil, gas or CO2. */
  NONWETTING
}
