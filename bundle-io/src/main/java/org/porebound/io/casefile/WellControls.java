package org.porebound.io.casefile;

import static org.porebound.io.casefile.Findings.given;

import java.util.Optional;
import org.porebound.api.model.Phase;
import org.porebound.api.model.WellControl;
import org.porebound.api.model.WellControl.RateBasis;
import org.porebound.io.text.Words;
import org.porebound.io.units.Unit;

/** Reads what a well does at first, and what each entry of its schedule makes of that. */
final class WellControls implements Schedules.State<WellControl> {
  private static final String INJECTION = "injection";
  private static final String PRODUCTION = "production";
  private static final String PRESSURE = "bottom_hole_pressure";
  private static final String BASIS = "rate_basis";
  private static final String NONE = "none";

  private record Rate(double value, RateBasis basis) {}

  private final boolean hasBore;
  private Optional<WellControl> injected = Optional.empty();
  private Optional<Rate> rate = Optional.empty();
  private Optional<Double> pressure = Optional.empty();
  private RateBasis basis = RateBasis.RESERVOIR;
  private boolean injects;
  private boolean shut;
  private boolean sound = true;

  WellControls(boolean hasBore) {
    this.hasBore = hasBore;
  }

  @Override
  public WellControl change(Table table, double time) {
    // What is in force after a fault is unknown, so it gives no further errors.
    boolean soundBefore = sound;
    sound = false;
    Optional<String> rateKey = table.atMostOneOf(INJECTION, PRODUCTION);
    Optional<String> fluidKey = table.atMostOneOf("phase", "saturation");
    boolean injectedBefore = injects;
    boolean limitedBefore = pressure.isPresent();
    boolean ratedBefore = rate.isPresent();
    injects = rateKey.map(INJECTION::equals).orElse(injects || fluidKey.isPresent());

    boolean valid = readFluid(table, fluidKey);
    valid &= readRate(table, rateKey);
    valid &= readPressure(table);
    shut =
        given(
            table.optional("shut", Value::flag, shut && rateKey.isEmpty() && !table.has(PRESSURE)));
    sound = soundBefore && valid;
    if (!sound) {
      throw Findings.reported();
    }

    if (fluidKey.isPresent()
        && (!injects || (!injectedBefore && ratedBefore && rateKey.isEmpty()))) {
      throw table.at(fluidKey.get()).fault("says what is injected, but this well produces");
    }
    if (injects != injectedBefore && limitedBefore && !table.has(PRESSURE)) {
      throw table
          .value()
          .fault("turns the well round, so its " + PRESSURE + " needs a new value, or \"none\"");
    }
    return control(table);
  }

  private WellControl control(Table table) {
    if (injects && injected.isEmpty()) {
      table.missing(
          "phase", "what is injected: phase = \"wetting\" or \"nonwetting\", or a saturation");
    }
    // A well whose schedule holds all its targets is shut until the first.
    shut |= table.has("schedule") && rate.isEmpty() && pressure.isEmpty();
    if (shut) {
      return WellControl.shut();
    }
    if (rate.isEmpty() && pressure.isEmpty()) {
      table.exactlyOneOf(INJECTION, PRODUCTION, PRESSURE);
      throw table
          .value()
          .fault("leaves the well with no rate and no pressure; shut = true stops it");
    }
    WellControl control = injects ? given(injected) : WellControl.produce();
    if (rate.isPresent()) {
      control = control.withRate(rate.get().value(), rate.get().basis());
    }
    return pressure.isPresent() ? control.withBottomHolePressure(pressure.get()) : control;
  }

  private boolean readFluid(Table table, Optional<String> key) {
    if (key.isPresent()) {
      injected =
          table.has("phase")
              ? table.optional("phase", v -> WellControl.inject(v.choice(Phase.class)))
              : table.optional(
                  "saturation", v -> WellControl.injectAtSaturation(Measure.FRACTION.read(v)));
    }
    return key.isEmpty() || injected.isPresent();
  }

  private boolean readPressure(Table table) {
    if (table.at(PRESSURE).is(NONE)) {
      pressure = Optional.empty();
    } else if (table.has(PRESSURE)) {
      if (!hasBore) {
        table.forbid("needs a bore: place the well with at = [x, y] and a radius", PRESSURE);
      }
      pressure = table.optional(PRESSURE, Measure.PRESSURE::read);
      return hasBore && pressure.isPresent();
    }
    return true;
  }

  private boolean readRate(Table table, Optional<String> key) {
    if (key.isEmpty() || table.at(key.get()).is(NONE)) {
      table.forbid("needs a rate beside it", BASIS);
      rate = key.isEmpty() ? rate : Optional.empty();
      return true;
    }
    Optional<RateBasis> named = table.optional(BASIS, v -> v.choice(RateBasis.class));
    rate = table.optional(key.get(), value -> rate(value, named));
    return rate.isPresent();
  }

  // The unit may tell the basis; if nothing does, the last one holds.
  private Rate rate(Value value, Optional<RateBasis> named) {
    Optional<Unit> unit = value.quantity(Measure.VOLUME_RATE.expectation()).unit();
    Optional<RateBasis> implied =
        unit.flatMap(u -> Measure.MASS_RATE.fits(u) ? Optional.of(RateBasis.MASS) : u.conditions());
    if (named.isPresent() && implied.isPresent() && named.get() != implied.get()) {
      throw value.fault(
          "the unit says \""
              + Words.lower(implied.get().name())
              + "\", but "
              + BASIS
              + " says \""
              + Words.lower(named.get().name())
              + "\"");
    }
    RateBasis kept = basis == RateBasis.MASS && unit.isPresent() ? RateBasis.RESERVOIR : basis;
    basis = named.or(() -> implied).orElse(kept);
    return new Rate(
        (basis == RateBasis.MASS ? Measure.MASS_RATE : Measure.VOLUME_RATE).read(value), basis);
  }
}
