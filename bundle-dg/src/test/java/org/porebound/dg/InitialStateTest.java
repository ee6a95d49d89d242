package org.porebound.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.mesh.Mesh;
import org.porebound.api.model.InitialField;
import org.porebound.api.model.Problem;

class InitialStateTest {
  private final Random random = new Random(2);
  private final Mesh mesh = Samples.mesh(random);
  private final double[] pressure = new double[mesh.cornerCount()];
  private final double[] saturation = new double[mesh.cornerCount()];
  private final List<String> warnings = new ArrayList<>();

  @Test
  void keepsAConstantExactlyAndALinearFunctionToRounding() {
    initialise(InitialField.of((x, t) -> 2 + x[0] - 0.5 * x[1]), InitialField.uniform(0.15));
    assertThat(saturation).containsOnly(0.15);
    for (int i = 0; i < pressure.length; i++) {
      double[] x = mesh.point(mesh.vertex(i / 3, i % 3));
      assertThat(pressure[i]).isCloseTo(2 + x[0] - 0.5 * x[1], within(1e-13));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void projectsTheSquareOfAShapeFunction() {
    // The L2 projection of N0^2 has the corner values 7/10, -1/10, -1/10.
    initialise(
        InitialField.of((x, t) -> Math.pow(mesh.barycentric(0, x)[0], 2) + 50),
        InitialField.uniform(0.5));
    assertThat(Arrays.copyOf(pressure, 3))
        .containsExactly(new double[] {50.7, 49.9, 49.9}, within(1e-12));
  }

  @Test
  void tamesTheOvershootOfAJumpAndSaysSo() {
    initialise(InitialField.uniform(1), InitialField.of((x, t) -> x[0] < 1.5 ? 1 : 0));
    assertThat(Arrays.stream(saturation)).allMatch(s -> s >= 0 && s <= 1);
    assertThat(warnings).singleElement().asString().contains("overshot");
  }

  @Test
  void refusesWhatIsNotPhysical() {
    assertThatThrownBy(() -> initialise(InitialField.uniform(1), InitialField.uniform(1.2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("initial.saturation: expected a number from 0 to 1, found 1.2");
    assertThatThrownBy(() -> initialise(InitialField.uniform(-3), InitialField.uniform(0.5)))
        .hasMessageContaining("initial.pressure");
    assertThatThrownBy(() -> initialise(InitialField.uniform(1), InitialField.uniform(Double.NaN)))
        .hasMessageContaining("found NaN");
  }

  private void initialise(InitialField p, InitialField s) {
    Problem problem =
        Samples.problem(mesh, random, false).initialPressure(p).initialSaturation(s).build();
    new DgModel(problem, Samples.scheme(Map.of()), RunContext.serial(warnings::add))
        .initialise(pressure, saturation);
  }
}
