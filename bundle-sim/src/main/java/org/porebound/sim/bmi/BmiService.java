package org.porebound.sim.bmi;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.porebound.api.InputException;
import org.porebound.api.bmi.Bmi;
import org.porebound.api.bmi.BmiFactory;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.model.Problem;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.sim.SimulatorService;
import org.porebound.sim.SteppedSimulation;

/** The {@link BmiFactory}. It needs a case reader only for models that start from a file. */
@Component
public final class BmiService implements BmiFactory {
  private final SimulatorService simulator;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable CaseReader reader;

  /** Makes a factory. */
  @Activate
  public BmiService(@Reference SimulatorService simulator) {
    this.simulator = simulator;
  }

  @Override
  public Bmi create() {
    return new BmiModel(
        this::open,
        () -> {
          throw new IllegalStateException(
              "this model was given no problem, so it needs a case file");
        });
  }

  @Override
  public Bmi create(Problem problem, SimulationOptions options) {
    return new BmiModel(this::open, () -> simulator.open(problem, options));
  }

  private SteppedSimulation open(Path caseFile) {
    CaseReader present = reader;
    if (present == null) {
      throw new IllegalStateException("no bundle that reads case files is running");
    }
    Case input = present.read(caseFile, List.of());
    input.warnings().forEach(simulator.log());
    try {
      return simulator.open(input.problem(), input.options());
    } catch (InputException fault) {
      throw input.locate(fault);
    }
  }
}
