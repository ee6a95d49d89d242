package org.porebound.api.simulation;

import org.osgi.annotation.versioning.ProviderType;
import org.porebound.api.InputException;
import org.porebound.api.model.Problem;

/** The service that hosts use to simulate a problem. Safe for several threads and runs at once. */
@ProviderType
public interface Simulator {
  /**
   * Opens a simulation at time 0. Close it to release its threads.
   *
   * @throws InputException if a service is unknown, a setting is invalid, or the problem cannot be
   *     solved as posed
   */
  Simulation open(Problem problem, SimulationOptions options);
}
