package org.porebound.solver;

import org.porebound.api.solver.LinearSolver;
import org.porebound.solver.twolevel.TwoLevelSolver;
import org.porebound.testkit.LinearSolverContract;

class TwoLevelSolverTest extends LinearSolverContract {
  @Override
  protected LinearSolver solver() {
    return new TwoLevelSolver();
  }
}
