package org.porebound.solver;

import org.porebound.api.solver.LinearSolver;
import org.porebound.testkit.LinearSolverContract;

class DirectSolverTest extends LinearSolverContract {
  @Override
  protected LinearSolver solver() {
    return new DirectSolver();
  }
}
