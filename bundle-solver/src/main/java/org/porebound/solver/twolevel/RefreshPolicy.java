package org.porebound.solver.twolevel;

/**
 * Says when to factor the coarse matrix again: once a digit of accuracy costs more than it has on
 * average since the last time, that factorisation included. It counts work, never time, so that
 * runs repeat exactly.
 */
final class RefreshPolicy {
  private static final double MEMORY = 0.7;

  private final double factorCost;
  private double totalIterations;
  private double totalDigits;
  private double recentIterations;
  private double recentDigits;

  /** Takes the cost of a factorisation, counted in iterations. */
  RefreshPolicy(double factorCost) {
    this.factorCost = factorCost;
  }

  boolean isDue() {
    return totalDigits == 0
        || recentIterations / recentDigits > (factorCost + totalIterations) / totalDigits;
  }

  int expectedIterations(double tolerance) {
    return (int) Math.min(1000, -Math.log10(tolerance) * totalIterations / totalDigits);
  }

  void recordSolve(int iterations, double reduction) {
    if (iterations > 0) {
      double digits = -Math.log10(Math.max(reduction, Math.ulp(1.0)));
      totalIterations += iterations;
      totalDigits += digits;
      recentIterations = MEMORY * recentIterations + iterations;
      recentDigits = MEMORY * recentDigits + digits;
    }
  }

  void forget() {
    totalIterations = 0;
    totalDigits = 0;
    recentIterations = 0;
    recentDigits = 0;
  }
}
