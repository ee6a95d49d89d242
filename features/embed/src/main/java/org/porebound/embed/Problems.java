package org.porebound.embed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps, by the name of its jar, why each bundle is not running, and says each cause once. */
final class Problems {
  private final Map<String, String> causes = new ConcurrentSkipListMap<>();
  private final Map<String, Bundle> started = new ConcurrentSkipListMap<>();
  private final FrameworkWiring wiring;
  private final Diagnosis diagnosis;
  private final Consumer<String> warnings;

  Problems(BundleContext context, Consumer<String> warnings) {
    this.wiring = context.getBundle().adapt(FrameworkWiring.class);
    this.diagnosis = new Diagnosis(context);
    this.warnings = warnings;
  }

  /** Starts a bundle, and tells whether it runs. If not, that is reported. */
  boolean start(String jar, Bundle bundle) {
    try {
      String host = bundle.getHeaders("").get(Constants.FRAGMENT_HOST);
      if (host == null) {
        bundle.start(Bundle.START_TRANSIENT);
      } else if (!wiring.resolveBundles(List.of(bundle))) {
        throw new BundleException("it is a fragment that cannot be attached to " + host);
      }
      started.put(jar, bundle);
      return true;
    } catch (BundleException failure) {
      report(jar, diagnosis.ofStart(bundle, failure));
      return false;
    }
  }

  void report(String jar, String cause) {
    if (!cause.equals(causes.put(jar, cause))) {
      warnings.accept(jar + ": " + cause);
    }
  }

  void forget(String jar) {
    causes.remove(jar);
  }

  List<String> current() {
    List<String> lines = new ArrayList<>();
    causes.forEach((jar, cause) -> lines.add(jar + ": " + cause));
    started.values().removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
    started.forEach(
        (jar, bundle) ->
            diagnosis.ofComponents(bundle).forEach(cause -> lines.add(jar + ": " + cause)));
    return lines;
  }
}
