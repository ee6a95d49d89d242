package org.porebound.api.simulation;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears of accepted steps, never of failed attempts. */
@ConsumerType
@FunctionalInterface
public interface StepListener {
  /** Called on the stepping thread. The state is valid during the call alone. */
  void stepAccepted(SimulationState state);
}
