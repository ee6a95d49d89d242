package org.porebound.embed;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the framework in step with the jars in some folders. */
final class PluginFolders implements AutoCloseable {
  private static final long POLL_MILLIS = 250;
  private static final long PATIENCE_SECONDS = 30;

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  private final BundleContext context;
  private final List<Path> folders;
  private final Problems problems;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread watcher = new Thread(this::poll, "porebound-plugins");
  private final Map<Path, Bundle> bundles = new TreeMap<>();
  private final Set<Path> rejected = new HashSet<>();
  private Map<Path, Stamp> applied = Map.of();

  PluginFolders(BundleContext context, List<Path> folders, Problems problems) {
    this.context = context;
    this.folders = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    this.problems = problems;
  }

  /** Starts the jars that are there now, and then follows the folders in the background. */
  void watch() {
    if (!folders.isEmpty()) {
      apply(list());
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      watcher.join(SECONDS.toMillis(PATIENCE_SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void poll() {
    Map<Path, Stamp> previous = applied;
    try {
      while (!closed.await(POLL_MILLIS, MILLISECONDS)) {
        Map<Path, Stamp> present = list();
        // Two equal listings in a row: a jar that is still being copied is left alone.
        if (present.equals(previous) && !present.equals(applied)) {
          apply(present);
        }
        previous = present;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Map<Path, Stamp> list() {
    Map<Path, Stamp> jars = new TreeMap<>();
    for (Path folder : folders) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.{jar,JAR}")) {
        files.forEach(jar -> jars.put(jar, stamp(jar)));
        problems.forget(folder.toString());
      } catch (NoSuchFileException absent) {
        problems.forget(folder.toString());
      } catch (IOException | DirectoryIteratorException e) {
        problems.report(folder.toString(), "cannot be read: " + e);
      }
    }
    return jars;
  }

  private static Stamp stamp(Path jar) {
    try {
      BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
      return new Stamp(file.size(), file.lastModifiedTime(), file.fileKey());
    } catch (IOException unreadable) {
      // Loading it fails too, and gives the cause.
      return new Stamp(-1, FileTime.fromMillis(0), null);
    }
  }

  private void apply(Map<Path, Stamp> present) {
    applied.keySet().stream().filter(jar -> !present.containsKey(jar)).forEach(this::remove);
    present.forEach(
        (jar, stamp) -> {
          // A rejected jar may have been the twin of one that has now gone.
          if (!stamp.equals(applied.get(jar)) || rejected.contains(jar)) {
            load(jar);
          }
        });
    applied = present;
    rewire();
    // All are tried, since a new jar may bring what an earlier one missed.
    bundles.forEach(
        (jar, bundle) -> {
          if (bundle.getState() != Bundle.UNINSTALLED
              && problems.start(jar.toString(), bundle)
              && !rejected.contains(jar)) {
            problems.forget(jar.toString());
          }
        });
  }

  private void load(Path jar) {
    Bundle earlier = bundles.get(jar);
    try (InputStream content = openBundle(jar)) {
      if (earlier == null) {
        bundles.put(jar, context.installBundle(jar.toUri().toString(), content));
      } else {
        earlier.stop();
        earlier.update(content);
      }
      rejected.remove(jar);
    } catch (IOException | BundleException | RuntimeException e) {
      rejected.add(jar);
      problems.report(
          jar.toString(),
          "cannot be loaded: "
              + e.getMessage()
              + (earlier == null ? "" : "; its earlier version stays in use"));
    }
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

  private void remove(Path jar) {
    Bundle bundle = bundles.remove(jar);
    rejected.remove(jar);
    problems.forget(jar.toString());
    try {
      if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      problems.report(jar.toString(), "cannot be removed: " + e.getMessage());
    }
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
