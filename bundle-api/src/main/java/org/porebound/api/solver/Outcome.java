package org.porebound.api.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a linear or nonlinear solve ended. Immutable. */
public final class Outcome {
  private final int iterations;

  private final @Nullable String failure;

  private Outcome(int iterations, @Nullable String failure) {
    this.iterations = iterations;

    this.failure = failure;
  }

  /** Returns a success after this many iterations. */
  public static Outcome converged(int iterations) {
    return new Outcome(iterations, null);
  }

  /** Returns a failure, with a reason that a user can read. */
  public static Outcome failed(int iterations, String reason) {
    return new Outcome(iterations, reason);
  }

  /** Tells whether the solve reached its tolerance. */
  public boolean hasConverged() {
    return failure == null;
  }

  /** Returns the number of iterations. */
  public int iterations() {
    return iterations;
  }

  /** Returns why the solve failed. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
