package org.porebound.api.bmi;

import org.osgi.annotation.versioning.ProviderType;
import org.porebound.api.model.Problem;
import org.porebound.api.simulation.SimulationOptions;

/** The service that makes {@link Bmi} models. Safe for several threads. */
@ProviderType
public interface BmiFactory {
  /** Returns a model for {@link Bmi#initialize(String)} to start from a case file. */
  Bmi create();

  /** Returns a model for {@link Bmi#initialize()} to start with no file. */
  Bmi create(Problem problem, SimulationOptions options);
}
