package org.porebound.api.cases;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.porebound.api.ServiceChoice;

/** A problem with an exact solution, on ever finer meshes. Register it with a name. */
@ConsumerType
public interface ConvergenceStudy {
  /**
   * Solves the problem with n cells along a side, and measures the errors at its end.
   *
   * @param discretisation the scheme under test, with its settings
   * @param limiters the limiters under test
   */
  Errors solve(int n, ServiceChoice discretisation, List<ServiceChoice> limiters);

  /** Returns published errors to set beside those of {@link #solve}, where there are any. */
  default Optional<Errors> published(
      int n, ServiceChoice discretisation, List<ServiceChoice> limiters) {
    return Optional.empty();
  }

  /** The distances from the exact solution. */
  @ConsumerType
  interface Errors {
    /** Returns the error of the saturation. */
    double saturation();

    /** Returns the error of the pressure. */
    double pressure();
  }
}
