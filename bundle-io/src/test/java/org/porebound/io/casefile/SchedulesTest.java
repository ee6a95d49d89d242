package org.porebound.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.model.Boundary;
import org.porebound.api.model.BoundaryCondition;
import org.porebound.api.model.Phase;
import org.porebound.api.model.WellControl;
import org.porebound.api.model.WellControl.Mode;
import org.porebound.api.model.WellControl.RateBasis;

class SchedulesTest extends CaseFixture {
  private static final String BORE = "[[well]]\nname = 'P 1'\nat = [5, 5]\nradius = '10 cm'\n";

  private List<WellControl> controls(String keys, String... overrides) {
    return read(BORE + keys.replace(';', '\n'), overrides)
        .problem()
        .wells()
        .get(0)
        .schedule()
        .values();
  }

  @Test
  void anEntryChangesWhatItNamesAndKeepsTheRest() {
    List<WellControl> controls =
        controls(
            """
            production = "86.4 sm3/day"
            bottom_hole_pressure = "8 bar"
            schedule = [
              { from = "1 day", production = "43.2 m3/day" },
              { from = "2 day", shut = true },
              { from = "3 day", shut = false },
              { from = "4 day", shut = true },
              { from = "5 day", injection = "2 kg/s", phase = "nonwetting", bottom_hole_pressure = "none" },
              { from = "6 day", injection = "none", bottom_hole_pressure = "20 bar" },
            ]
            """);
    assertThat(controls)
        .extracting(WellControl::mode)
        .containsExactly(
            Mode.PRODUCE,
            Mode.PRODUCE,
            Mode.SHUT,
            Mode.PRODUCE,
            Mode.SHUT,
            Mode.INJECT,
            Mode.INJECT);
    assertThat(controls.get(3).rate().orElseThrow()).isCloseTo(5e-4, within(1e-18));
    assertThat(controls.get(3).rateBasis()).isEqualTo(RateBasis.SURFACE);
    assertThat(controls.get(3).bottomHolePressure()).hasValue(8e5);
    assertThat(controls.get(5).rateBasis()).isEqualTo(RateBasis.MASS);
    assertThat(controls.get(5).bottomHolePressure()).isEmpty();
    assertThat(controls.get(6).rate()).isEmpty();
    assertThat(controls.get(6).injectedPhase()).contains(Phase.NONWETTING);
  }

  @Test
  void aPressureAloneInjectsOnlyIfTheWellSaysWhat() {
    assertThat(controls("bottom_hole_pressure = 2e6").get(0).mode()).isEqualTo(Mode.PRODUCE);
    assertThat(controls("bottom_hole_pressure = 2e6;saturation = 0.8").get(0).injectedSaturation())
        .hasValue(0.8);
  }

  @Test
  void aWellIsShutUntilItsFirstTarget() {
    assertThat(controls("phase = 'wetting';schedule = [{ from = 60, injection = 1e-4 }]"))
        .extracting(WellControl::mode)
        .containsExactly(Mode.SHUT, Mode.INJECT);
  }

  @Test
  void overridesFindAWellByNumberOrName() {
    for (String well : List.of("1", "P 1", "\"P 1\"")) {
      assertThat(controls("production = 1e-4", "well." + well + ".production=2e-4").get(0).rate())
          .hasValue(2e-4);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          skin = 1 | needs one of injection, production, bottom_hole_pressure
          injection = 1e-4 | well.1.phase: missing
          production = -1e-4 | expected a rate from 0
          production = 1e-4;saturation = 0.5 | this well produces
          production = 1e-4;injection = 1e-4 | cannot stand beside
          production = '1 stb/day';rate_basis = 'reservoir' | the unit says "surface"
          production = '1 m3/day';rate_basis = 'mass' | expected a mass rate
          production = 1e-4;box = [0, 0, 9, 9] | cannot stand beside at
          production = 1e-4;schedule = [{ from = 9, shut = true }, { from = 5, shut = false }] | schedule.2.from: expected a time after 9
          production = 1e-4;schedule = [{ shut = true }] | schedule.1.from: missing
          production = 1e-4;schedule = [{ from = 9, production = 'none' }] | no rate and no pressure
          bottom_hole_pressure = 1e5;schedule = [{ from = 9, injection = 1e-4, phase = 'wetting' }] | needs a new value
          """)
  void refusesAWellWithOneError(String keys, String message) {
    assertThat(errors(BORE + keys.replace(';', '\n'))).contains(message).hasLineCount(1);
  }

  @Test
  void refusesAWellInTheWrongPlace() {
    String well = BORE + "production = 1e-4\n";
    assertThat(errors(well, "well.1.at=[41, 5]")).contains("outside the mesh");
    assertThat(errors(well + well)).contains("well.2.name: two wells");
    assertThat(errors(well, "region.1={ where = 'x < 10', porosity = 0 }"))
        .contains("zero porosity");
    assertThat(errors("[[well]]\nname = 'a'\nwhere = 'x < 9'\nbottom_hole_pressure = 1e6"))
        .contains("needs a bore");
  }

  @Test
  void aBoundaryFollowsItsSchedule() {
    Boundary boundary =
        read("""
            [[boundary]]
            group = "top"
            where = "x < 20"
            pressure = { formula = "30 - x + t", unit = "bar" }
            saturation = 0.8
            schedule = [
              { from = 10, pressure = "5 bar" },
              { from = 20, saturation = "none" },
              { from = 30, nonwetting_flux = "60 kg/m2/min" },
              { from = 40, shut = true },
            ]
            """)
            .problem()
            .boundaries()
            .get(0);
    double[] point = {10, 20};
    List<BoundaryCondition> conditions = boundary.schedule().values();
    assertThat(boundary.faces()).hasSize(2);
    assertThat(conditions.get(0).pressure().orElseThrow().valueAt(point, 2)).isEqualTo(22e5);
    assertThat(conditions.get(1).saturation().orElseThrow().valueAt(point, 0)).isEqualTo(0.8);
    assertThat(conditions.get(2).saturation()).isEmpty();
    assertThat(conditions.get(2).pressure().orElseThrow().valueAt(point, 0)).isEqualTo(5e5);
    assertThat(conditions.get(3).flux(Phase.NONWETTING).orElseThrow().valueAt(point, 0))
        .isEqualTo(1);
    assertThat(conditions.get(3).flux(Phase.WETTING).orElseThrow().valueAt(point, 0)).isZero();
    assertThat(conditions.get(4)).isSameAs(BoundaryCondition.closed());
  }
}
