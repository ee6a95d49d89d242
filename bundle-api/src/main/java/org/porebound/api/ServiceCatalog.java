package org.porebound.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Finds the extension services now present, by type and name. Safe for several threads. */
@ProviderType
public interface ServiceCatalog {
  /**
   * Returns the highest-ranked service of this type and name.
   *
   * @throws InputException if that service fails to start
   * @throws IllegalArgumentException if the type is none of the API's extension points
   */
  <T> Optional<T> find(Class<T> type, String name);

  /** Describes the services of a type, sorted by name and then by falling rank. */
  List<Entry> list(Class<?> type);

  /**
   * Returns the highest-ranked service of this type and name.
   *
   * @throws InputException if there is none; it lists the names that are known
   */
  default <T> T require(Class<T> type, String name) {
    return find(type, name)
        .orElseThrow(
            () -> {
              List<String> known = list(type).stream().map(Entry::name).distinct().toList();
              return new InputException(
                  InputError.of(
                      "no %s is named \"%s\"; known: %s"
                          .formatted(
                              type.getSimpleName(),
                              name,
                              known.isEmpty() ? "none" : String.join(", ", known))));
            });
  }

  /** Where a service comes from. */
  @ProviderType
  interface Entry {
    /** Returns {@link ServiceProperties#NAME}. */
    String name();

    /** Returns {@link ServiceProperties#DESCRIPTION}, or an empty string. */
    String description();

    /** Returns the symbolic name of the bundle that registered the service. */
    String bundle();

    /** Returns that bundle's version. */
    String version();

    /** Returns the service ranking. */
    int ranking();
  }
}
