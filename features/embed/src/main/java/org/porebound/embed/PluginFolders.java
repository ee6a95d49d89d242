package org.porebound.embed;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps the framework in step with the jars in some folders. */
final class PluginFolders implements AutoCloseable {
  private static final long POLL_MILLIS = 250;
  private static final long PATIENCE_SECONDS = 30;

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  private final PluginBundles bundles;
  private final List<Path> folders;
  private final Problems problems;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread watcher = new Thread(this::poll, "porebound-plugins");
  private Map<Path, Stamp> applied = Map.of();

  PluginFolders(BundleContext context, List<Path> folders, Problems problems) {
    this.bundles = new PluginBundles(context, problems);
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
    applied.keySet().stream().filter(jar -> !present.containsKey(jar)).forEach(bundles::remove);
    present.forEach(
        (jar, stamp) -> {
          // A rejected jar may have been the twin of one that has now gone.
          if (!stamp.equals(applied.get(jar)) || bundles.isRejected(jar)) {
            bundles.load(jar);
          }
        });
    applied = present;
    bundles.startAll();
  }
}
