package org.porebound.solver.twolevel;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.ServiceProperties;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.solver.BlockMatrix;
import org.porebound.api.solver.CoarseSpace;
import org.porebound.api.solver.LinearSolver;

/** The default linear solver, for blocks of three nodes with two unknowns each. */
@Component(
    property = {
      ServiceProperties.NAME + "=two-level",
      ServiceProperties.DESCRIPTION + "=GMRES with a smoother and a continuous coarse correction"
    })
public final class TwoLevelSolver implements LinearSolver {
  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.integer("max_iterations", "iterations after which a solve has failed")
            .atLeast(1)
            .withDefault(150));
  }

  @Override
  public Session open(
      BlockMatrix matrix, CoarseSpace coarseSpace, Settings settings, RunContext context) {
    if (matrix.blockSize() != Blocks.SIZE || coarseSpace.fields() != 2) {
      throw new InputException(
          "solver.linear", "\"two-level\" takes blocks of three nodes with two unknowns each");
    }
    return new TwoLevelSession(matrix, coarseSpace, settings.integer("max_iterations"), context);
  }
}
