package org.porebound.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Loads the classes that a run will need on a spare processor, ahead of the run. It runs none of
 * their code. {@link ClassRecorder} writes its list: a bundle and a class on each line.
 */
final class Preloader {
  private final Map<String, Bundle> bundles = new HashMap<>();
  private final Path list;
  private final Thread thread = new Thread(this::loadListed, "porebound-preload");
  private volatile boolean stopped;

  private Preloader(BundleContext context, Path list) {
    this.list = list;
    for (Bundle bundle : context.getBundles()) {
      bundles.put(bundle.getSymbolicName(), bundle);
    }
  }

  static Preloader start(BundleContext context, Path list) {
    Preloader preloader = new Preloader(context, list);
    preloader.thread.start();
    return preloader;
  }

  /** Returns once no class is being loaded, so that the bundles can stop. */
  void stop() {
    stopped = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void loadListed() {
    try {
      for (String line : Files.readAllLines(list)) {
        String[] names = line.split(" ", 2);
        Bundle bundle = bundles.get(names[0]);
        if (!stopped && bundle != null && names.length == 2) {
          link(bundle, names[1]);
        }
      }
    } catch (IOException e) {
      // The list is a cache. Without it the run loads each class when it needs it.
    }
  }

  /** Loads and links a class, and does not initialise it. */
  static void link(Bundle bundle, String name) {
    if (bundle.getState() < Bundle.RESOLVED) {
      return;
    }
    try {
      // Java has no call that only links a class, but reflection must do so first.
      var unused = bundle.loadClass(name).getConstructors();
    } catch (ClassNotFoundException | LinkageError e) {
      // If the run needs this class, it meets the same fault and reports it.
    }
  }
}
