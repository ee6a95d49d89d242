package org.porebound.dg;

import java.util.List;
import org.porebound.api.Setting;
import org.porebound.api.Settings;

/**
 * The choices that the scheme leaves to its user.
 *
 * @param tolerance the share of its pore volume that a corner's balance may miss in a step
 */
record Scheme(EdgeFlux flux, boolean laggedWells, Storage storage, double tolerance) {
  static final List<Setting> SETTINGS =
      List.of(
          Setting.text("flux", "the edge flux: ours, or the paper's")
              .oneOf("upwind", "penalty")
              .withDefault("upwind"),
          Setting.number("penalty", "eta of upwind (default 10), or sigma of penalty in SI (100)")
              .above(0)
              .optional(),
          Setting.text("wells", "whether wells see the new state or, as in the paper, the old")
              .oneOf("implicit", "lagged")
              .withDefault("implicit"),
          Setting.text("storage", "where the storage term samples pressure and saturation")
              .oneOf(Storage.keys())
              .withDefault(Storage.CONSISTENT.key),
          Setting.number("tolerance", "the share of pore volume that a local balance may miss")
              .atLeast(1e-12)
              .atMost(1e-2)
              .withDefault(1e-3));

  static Scheme of(Settings settings) {
    boolean given = settings.has("penalty");
    EdgeFlux flux =
        settings.text("flux").equals("penalty")
            ? new PenaltyFlux(given ? settings.number("penalty") : 100)
            : new UpwindFlux(given ? settings.number("penalty") : 10);
    return new Scheme(
        flux,
        settings.text("wells").equals("lagged"),
        Storage.named(settings.text("storage")),
        settings.number("tolerance"));
  }
}
