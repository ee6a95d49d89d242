package org.porebound.dg;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.porebound.api.InputException;
import org.porebound.api.RunContext;
import org.porebound.api.ServiceProperties;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.discretisation.DiscreteModel;
import org.porebound.api.discretisation.Discretisation;
import org.porebound.api.law.Curve;
import org.porebound.api.model.Problem;
import org.porebound.api.model.Rock;

/** The scheme of Joshaghani and Riviere, with their edge flux or with ours. */
@Component(
    property = {
      ServiceProperties.NAME + "=dg",
      ServiceProperties.DESCRIPTION + "=Fully implicit, piecewise linear discontinuous Galerkin"
    })
public final class DgDiscretisation implements Discretisation {
  @Override
  public List<Setting> settings() {
    return Scheme.SETTINGS;
  }

  @Override
  public DiscreteModel open(Problem problem, Settings settings, RunContext context) {
    Scheme scheme = Scheme.of(settings);
    if (scheme.flux() instanceof PenaltyFlux) {
      requireOneCapillaryCurve(problem.rock());
    }
    return new DgModel(problem, scheme, context);
  }

  private static void requireOneCapillaryCurve(Rock rock) {
    int[] used = IntStream.range(0, rock.cellCount()).map(rock::typeIndex).distinct().toArray();
    Curve first = PhaseFields.capillaryCurve(rock.types().get(used[0]));
    for (int type : used) {
      Curve other = PhaseFields.capillaryCurve(rock.types().get(type));
      if (IntStream.rangeClosed(0, 100)
          .anyMatch(i -> other.value(i / 100.0) != first.value(i / 100.0))) {
        throw new InputException(
            "scheme.flux",
            "\"penalty\" forces the saturation to be continuous, so it needs the same capillary"
                + " pressure curve in all rock; use flux = \"upwind\"");
      }
    }
  }
}
