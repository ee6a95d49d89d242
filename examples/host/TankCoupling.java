import java.util.List;
import java.util.Locale;
import org.porebound.api.law.MobileRange;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.mesh.RectangleMesh;
import org.porebound.api.model.Bore;
import org.porebound.api.model.Fluid;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Phase;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;
import org.porebound.api.model.RockType;
import org.porebound.api.model.Schedule;
import org.porebound.api.model.Well;
import org.porebound.api.model.WellControl;
import org.porebound.api.simulation.Simulation;
import org.porebound.api.simulation.SimulationOptions;
import org.porebound.api.simulation.StepReport;
import org.porebound.api.simulation.TimeControl;
import org.porebound.embed.Porebound;

/**
 * Couples Porebound to a model of the host's own: a surface tank. A pump injects from the tank at a
 * rate that follows its level, and the water from the producer runs back into it.
 *
 * <p>The level at the end of a day sets that day's rate, so each day is repeated from a snapshot
 * until the two models agree.
 */
public final class TankCoupling {
  private static final double DAY = 86_400;
  private static final int DAYS = 10;
  private static final int INJECTOR = 0;
  private static final int PRODUCER = 1;

  /** The share of the tank's water that the pump takes in a second. */
  private static final double PUMP = 0.3 / DAY;

  /** In kg. */
  private static final double FULL_TANK = 200_000;

  private static final double AGREEMENT = 1e-4 * FULL_TANK;

  private TankCoupling() {}

  /** Prints the water in the tank and in the rock, day by day. */
  public static void main(String[] arguments) {
    SimulationOptions options =
        SimulationOptions.builder(TimeControl.of(DAYS * DAY, DAY / 4).withRamp(4))
            .boundsMode(SimulationOptions.BoundsMode.CONSERVATIVE)
            .build();
    try (Porebound porebound = Porebound.start();
        Simulation reservoir = porebound.simulator().open(reservoir(), options)) {
      System.out.println("day    tank/kg    rock/kg   total/kg");
      double tank = FULL_TANK;
      for (int day = 0; day <= DAYS; day++) {
        if (day > 0) {
          tank = advanceBoth(reservoir, tank, day * DAY);
        }
        double rock = reservoir.lastStep().mass(Phase.WETTING);
        System.out.printf(Locale.ROOT, "%3d %10.1f %10.1f %10.1f%n", day, tank, rock, tank + rock);
      }
    }
  }

  /** Takes both models to a time, and returns the water then in the tank. */
  private static double advanceBoth(Simulation reservoir, double tank, double time) {
    Simulation.Snapshot morning = reservoir.snapshot();
    double tankAndRock = tank + waterFromWells(reservoir);
    double guess = tank;
    while (true) {
      WellControl pump =
          WellControl.inject(Phase.WETTING).withRate(PUMP * guess, WellControl.RateBasis.MASS);
      reservoir.setWellControl("injector", pump);
      reservoir.advanceTo(time);
      double evening = tankAndRock - waterFromWells(reservoir);
      if (Math.abs(evening - guess) < AGREEMENT) {
        return evening;
      }
      guess += (evening - guess) / (1 + PUMP * DAY);
      reservoir.restore(morning);
    }
  }

  private static double waterFromWells(Simulation reservoir) {
    List<StepReport.WellReading> wells = reservoir.lastStep().wells();
    return wells.get(INJECTOR).total(Phase.WETTING) + wells.get(PRODUCER).total(Phase.WETTING);
  }

  private static Problem reservoir() {
    Mesh mesh =
        RectangleMesh.ofSize(40, 40).cells(8, 8).pattern(RectangleMesh.Pattern.CROSSED).build();
    RockType sand = RockType.of(MobileRange.ofResiduals(0.15, 0.15));
    WellControl drawdown = WellControl.produce().withBottomHolePressure(9e6);
    return Problem.builder(mesh)
        .rock(Rock.builder(mesh).porosity(0.15).permeability(1e-12).type(sand).build())
        .fluid(
            Phase.WETTING,
            Fluid.builder().density(1000).viscosity(5e-4).compressibility(4e-10).build())
        .fluid(
            Phase.NONWETTING,
            Fluid.builder().density(850).viscosity(2e-3).compressibility(1e-9).build())
        .initialPressure(InitialField.uniform(1e7))
        .initialSaturation(InitialField.uniform(0.15))
        .well(
            Well.withBore(
                "injector", Bore.at(new double[] {5, 5}, 0.1), Schedule.of(WellControl.shut())))
        .well(Well.withBore("producer", Bore.at(new double[] {35, 35}, 0.1), Schedule.of(drawdown)))
        .build();
  }
}
