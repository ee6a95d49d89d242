package org.porebound.embed;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The bundles of plugin jars. One that is replaced or removed is stopped but stays installed:
 * uninstalling would close its class loader under a step that is still using it.
 */
final class PluginBundles {
  private static final long PATIENCE_SECONDS = 30;

  private final BundleContext context;
  private final Problems problems;
  private final Map<Path, Bundle> bundles = new TreeMap<>();
  private final Set<Path> rejected = new HashSet<>();
  private final Set<Bundle> retired = ConcurrentHashMap.newKeySet();
  private int loadCount;

  PluginBundles(BundleContext context, Problems problems) {
    this.context = context;
    this.problems = problems;
    CollisionHook ignoreRetired = (operation, target, twins) -> twins.removeAll(retired);
    context.registerService(CollisionHook.class, ignoreRetired, null);
  }

  /** Installs a jar in place of its earlier version, which stays if this one is rejected. */
  void load(Path jar) {
    Bundle earlier = bundles.get(jar);
    if (earlier != null) {
      retired.add(earlier);
    }
    try (InputStream content = openBundle(jar)) {
      Bundle bundle = context.installBundle(jar.toUri() + "#" + ++loadCount, content);
      remove(jar);
      bundles.put(jar, bundle);
    } catch (IOException | BundleException | RuntimeException e) {
      String cause = "cannot be loaded: " + e.getMessage();
      if (earlier != null) {
        retired.remove(earlier);
        cause += "; its earlier version stays in use";
      }
      rejected.add(jar);
      problems.report(jar.toString(), cause);
    }
  }

  boolean isRejected(Path jar) {
    return rejected.contains(jar);
  }

  void remove(Path jar) {
    Bundle bundle = bundles.remove(jar);
    rejected.remove(jar);
    problems.forget(jar.toString());
    if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
      return;
    }
    try {
      if (bundle.getState() == Bundle.ACTIVE && !affectsOthersWhileStopped(bundle)) {
        retired.add(bundle);
        bundle.stop();
      } else {
        retired.remove(bundle);
        bundle.uninstall();
      }
    } catch (BundleException e) {
      problems.report(jar.toString(), "did not stop cleanly: " + e.getMessage());
    }
  }

  /** Tries every bundle, since a new jar may bring what an earlier one missed. */
  void startAll() {
    rewire();
    bundles.forEach(
        (jar, bundle) -> {
          if (bundle.getState() != Bundle.UNINSTALLED
              && problems.start(jar.toString(), bundle)
              && !rejected.contains(jar)) {
            problems.forget(jar.toString());
          }
        });
  }

  private static boolean affectsOthersWhileStopped(Bundle bundle) {
    return bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null
        || bundle.getHeaders("").get(Constants.BUNDLE_SYMBOLICNAME).contains("singleton");
  }

  private static InputStream openBundle(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new IOException("it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
      }
    } catch (ZipException e) {
      throw new IOException("it is damaged or no jar (" + e.getMessage() + ")", e);
    }
    return Files.newInputStream(jar);
  }

  /** Moves plugins that use another plugin's packages off its old version. */
  private void rewire() {
    FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
    if (wiring.getRemovalPendingBundles().isEmpty()) {
      return;
    }
    CountDownLatch done = new CountDownLatch(1);
    wiring.refreshBundles(null, event -> done.countDown());
    try {
      if (!done.await(PATIENCE_SECONDS, SECONDS)) {
        HostLog.warn("a plugin is slow to stop, so an old version may still be in use");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
