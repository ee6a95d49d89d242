package org.porebound.api;

/** The OSGi service properties by which Porebound's services are chosen and listed. */
public final class ServiceProperties {
  /**
   * The name that a case file or a {@link ServiceChoice} uses. Among services of one type and one
   * name, the highest {@code service.ranking} wins.
   */
  public static final String NAME = "porebound.name";

  /** One line that tells a user what the service does. This is the standard OSGi property. */
  public static final String DESCRIPTION = "service.description";

  private ServiceProperties() {}
}
