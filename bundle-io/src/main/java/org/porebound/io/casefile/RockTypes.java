package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.porebound.api.Configurable;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.ServiceChoice;
import org.porebound.api.Setting;
import org.porebound.api.Settings;
import org.porebound.api.law.CapillaryPressureLaw;
import org.porebound.api.law.MobileRange;
import org.porebound.api.law.RelativePermeabilityLaw;
import org.porebound.api.model.Rock;
import org.porebound.api.model.RockType;
import org.porebound.io.table.Tabulated;
import org.porebound.io.text.Words;

/**
 * Gathers the curves and residual saturations that the rock and its regions give each cell. Cells
 * that end up with the same share one type, since limiters treat types as separate zones.
 */
final class RockTypes {
  private static final String DEFAULT_MODEL = "corey";

  /** A law as one table gives it; empty stands for {@code "none"}. */
  private record Law<T extends Configurable>(
      Optional<Services.Chosen<T>> chosen, Optional<MobileRange> endPoints, Value place) {}

  /** What the tables have said so far of some cells; the place is the last that did. */
  private record Recipe(
      Optional<Law<RelativePermeabilityLaw>> mobility,
      Optional<Law<CapillaryPressureLaw>> capillarity,
      Optional<Double> wettingResidual,
      Optional<Double> nonwettingResidual,
      Value place) {
    boolean isBlank() {
      return mobility.isEmpty()
          && capillarity.isEmpty()
          && wettingResidual.isEmpty()
          && nonwettingResidual.isEmpty();
    }

    Recipe over(Recipe below) {
      return new Recipe(
          mobility.or(below::mobility),
          capillarity.or(below::capillarity),
          wettingResidual.or(below::wettingResidual),
          nonwettingResidual.or(below::nonwettingResidual),
          place);
    }
  }

  private final Services<RelativePermeabilityLaw> mobilityLaws;
  private final Services<CapillaryPressureLaw> capillaryLaws;
  private final List<Recipe> recipes = new ArrayList<>();
  private final int[] recipeOfCell;
  private final Map<List<?>, Integer> indices = new HashMap<>();
  private final List<RockType> types = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();

  /** Starts with the residual saturations of the two fluids' tables. */
  RockTypes(ServiceCatalog catalog, Table top, Optional<Domain> domain) {
    mobilityLaws =
        new Services<>(catalog, RelativePermeabilityLaw.class, "relative permeability model");
    capillaryLaws = new Services<>(catalog, CapillaryPressureLaw.class, "capillary pressure model");
    recipeOfCell = new int[domain.map(d -> d.mesh().cellCount()).orElse(0)];
    Optional<Value> wetting = residualOf(top, "wetting");
    Optional<Value> nonwetting = residualOf(top, "nonwetting");
    Recipe fluids =
        new Recipe(
            Optional.empty(),
            Optional.empty(),
            wetting.flatMap(v -> v.attempt(Measure.FRACTION::read)),
            nonwetting.flatMap(v -> v.attempt(Measure.FRACTION::read)),
            nonwetting.or(() -> wetting).orElse(top.value()));
    boolean possible = fluids.place.attempt(v -> range(fluids)).isPresent();
    recipes.add(
        possible
            ? fluids
            : new Recipe(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                fluids.place));
  }

  private static Optional<Value> residualOf(Table top, String fluid) {
    return Optional.ofNullable(top.sectionOrEmpty(fluid).entries().get("residual_saturation"));
  }

  void paint(Table table, Optional<Cells> selected) {
    Recipe paint =
        new Recipe(
            table.optional("relative_permeability", v -> law(mobilityLaws, v)),
            table.optional(
                "capillary_pressure",
                v ->
                    isNone(v)
                        ? new Law<>(Optional.empty(), Optional.empty(), v)
                        : law(capillaryLaws, v)),
            table.optional("wetting_residual_saturation", Measure.FRACTION::read),
            table.optional("nonwetting_residual_saturation", Measure.FRACTION::read),
            table.value());
    if (paint.isBlank() || selected.isEmpty()) {
      return;
    }
    Map<Integer, Integer> painted = new HashMap<>();
    for (int cell : selected.get().indices()) {
      recipeOfCell[cell] =
          painted.computeIfAbsent(
              recipeOfCell[cell],
              below -> {
                recipes.add(paint.over(recipes.get(below)));
                return recipes.size() - 1;
              });
    }
  }

  /** Creates the types that some cell still has. */
  void applyTo(Rock.Builder rock) {
    Map<Integer, Optional<Integer>> typeOfRecipe = new HashMap<>();
    int[] typeOfCell = new int[recipeOfCell.length];
    for (int cell = 0; cell < typeOfCell.length; cell++) {
      typeOfCell[cell] =
          typeOfRecipe
              .computeIfAbsent(
                  recipeOfCell[cell],
                  r -> recipes.get(r).place().attempt(v -> index(recipes.get(r))))
              .orElse(0);
    }
    typeOfRecipe.values().forEach(Findings::given);
    rock.types(types, typeOfCell);
  }

  /** Returns the laws of each type, in the order of the rock's types. */
  List<String> descriptions() {
    return descriptions;
  }

  private int index(Recipe recipe) {
    MobileRange range = range(recipe);
    Optional<Services.Chosen<RelativePermeabilityLaw>> mobility =
        recipe.mobility.flatMap(Law::chosen);
    Optional<Services.Chosen<CapillaryPressureLaw>> capillarity =
        recipe.capillarity.flatMap(Law::chosen);
    ServiceChoice mobilityChoice =
        mobility.map(Services.Chosen::completeChoice).orElseGet(this::defaultMobility);
    Optional<ServiceChoice> capillaryChoice = capillarity.map(Services.Chosen::completeChoice);
    // No record, since linking its generated hashCode slows the start of a short run.
    List<?> identity =
        List.of(
            mobilityChoice,
            capillaryChoice,
            Math.round(range.lower() / Tabulated.TOLERANCE),
            Math.round(range.upper() / Tabulated.TOLERANCE));
    Integer known = indices.get(identity);
    if (known != null) {
      return known;
    }
    RockType type = RockType.of(range);
    if (mobility.isPresent()) {
      type =
          type.withRelativePermeability(
              call(
                  mobilityLaws,
                  given(recipe.mobility),
                  law -> law.service().create(law.settings(), range)));
    }
    if (capillarity.isPresent()) {
      type =
          type.withCapillaryPressure(
              call(
                  capillaryLaws,
                  given(recipe.capillarity),
                  law -> law.service().create(law.settings(), range)));
      recipe
          .capillarity
          .flatMap(Law::endPoints)
          .filter(own -> exceeds(range, own))
          .ifPresent(
              own ->
                  given(recipe.capillarity)
                      .place()
                      .warn(
                          "the table covers saturations "
                              + span(own)
                              + " of the mobile "
                              + span(range)
                              + ", and is constant beyond"));
    }
    indices.put(identity, types.size());
    types.add(type);
    descriptions.add(
        "mobile "
            + span(range)
            + "; relative permeability "
            + mobilityChoice
            + "; capillary pressure "
            + capillaryChoice.map(ServiceChoice::toString).orElse("none"));
    return types.size() - 1;
  }

  // A residual saturation that the case leaves out is a table's own, and else 0.
  private static MobileRange range(Recipe recipe) {
    Optional<MobileRange> own = recipe.mobility.flatMap(Law::endPoints);
    MobileRange range =
        MobileRange.ofResiduals(
            recipe.wettingResidual.or(() -> own.map(MobileRange::lower)).orElse(0.0),
            recipe.nonwettingResidual.or(() -> own.map(r -> 1 - r.upper())).orElse(0.0));
    if (own.isPresent() && exceeds(range, own.get())) {
      given(recipe.mobility)
          .place()
          .warn(
              "in the table both phases move at saturations "
                  + span(own.get())
                  + ", but the residual saturations give "
                  + span(range)
                  + "; the table governs the flow, and the residual saturations the bounds");
    }
    return range;
  }

  private static <T extends Configurable, R> R call(
      Services<T> laws, Law<T> law, Function<Services.Chosen<T>, R> work) {
    Services.Chosen<T> chosen = given(law.chosen);
    return given(law.place.attempt(v -> laws.call(chosen.name(), () -> work.apply(chosen))));
  }

  private ServiceChoice defaultMobility() {
    List<Setting> declared =
        mobilityLaws.find(DEFAULT_MODEL).map(Configurable::settings).orElse(List.of());
    return declared.stream().anyMatch(Setting::required)
        ? ServiceChoice.of(DEFAULT_MODEL)
        : ServiceChoice.of(DEFAULT_MODEL, Settings.none().validatedAgainst(declared));
  }

  private static <T extends Configurable> Law<T> law(Services<T> laws, Value value) {
    Value model = value.entries().get("model");
    if (model == null) {
      throw value.unexpected(
          "{ model = \"...\" } with one of " + Words.quoteAll(laws.names()),
          value.isTable() ? " with no model" : "");
    }
    Services.Chosen<T> chosen = laws.configure(model.text(), model, value, List.of("model"));
    Optional<MobileRange> endPoints =
        chosen.service() instanceof Tabulated table
            ? Optional.of(table.endPoints(chosen.settings()))
            : Optional.empty();
    return new Law<>(Optional.of(chosen), endPoints, value);
  }

  private static boolean isNone(Value value) {
    Value model = value.entries().get("model");
    return value.is("none") || (model != null && model.is("none") && value.entries().size() == 1);
  }

  private static boolean exceeds(MobileRange range, MobileRange other) {
    return range.lower() < other.lower() - Tabulated.TOLERANCE
        || range.upper() > other.upper() + Tabulated.TOLERANCE;
  }

  private static String span(MobileRange range) {
    return Words.number(range.lower()) + " to " + Words.number(range.upper());
  }
}
