package org.porebound.karaf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.porebound.api.InputException;
import org.porebound.commands.Host;

/** Karaf, as one command sees it. Closing it gives back the services that the command took. */
final class KarafHost implements Host, AutoCloseable {
  private final BundleContext context;
  private final List<ServiceReference<?>> taken = new ArrayList<>();
  private volatile boolean stopRequested;

  KarafHost(BundleContext context) {
    this.context = context;
  }

  @Override
  public String version() {
    return context.getBundle().getVersion().toString();
  }

  @Override
  public void addPlugins(Path folder) {
    throw new InputException("--plugins", "Karaf loads plugins itself: use its deploy folder");
  }

  @Override
  public <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IllegalStateException("no bundle provides " + type.getName());
    }
    taken.add(reference);
    return service;
  }

  @Override
  public List<String> problems() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getState() != Bundle.ACTIVE && usesOurApi(bundle))
        .map(bundle -> bundle.getSymbolicName() + ": see bundle:diag " + bundle.getBundleId())
        .toList();
  }

  private static boolean usesOurApi(Bundle bundle) {
    String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
    return imports != null && imports.contains("org.porebound.api");
  }

  @Override
  public BooleanSupplier stopRequests() {
    return () -> stopRequested;
  }

  void requestStop() {
    stopRequested = true;
  }

  @Override
  public boolean isTerminal() {
    return false;
  }

  @Override
  public void close() {
    taken.forEach(context::ungetService);
  }
}
