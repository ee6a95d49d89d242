package org.porebound.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name of a service together with the settings for it. Immutable. */
public final class ServiceChoice {
  private final String name;
  private final Settings settings;

  private ServiceChoice(String name, Settings settings) {
    this.name = name;
    this.settings = settings;
  }

  /** Chooses a service with its default settings. */
  public static ServiceChoice of(String name) {
    return new ServiceChoice(name, Settings.none());
  }

  /** Chooses a service with these settings. */
  public static ServiceChoice of(String name, Settings settings) {
    return new ServiceChoice(name, settings);
  }

  /** Returns the service's {@link ServiceProperties#NAME}. */
  public String name() {
    return name;
  }

  /** Returns the settings as given. */
  public Settings settings() {
    return settings;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServiceChoice that
        && name.equals(that.name)
        && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, settings);
  }

  @Override
  public String toString() {
    return settings.asMap().isEmpty() ? name : name + " " + settings;
  }
}
