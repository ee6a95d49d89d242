package org.porebound.launcher;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;

/**
 * Links every class that the bundles load in the start script's warm-up. The JVM archives only
 * linked classes, and a run loads many only to verify others.
 */
final class ClassLinker {
  private record Loaded(Bundle bundle, String name) {}

  private final Queue<Loaded> unlinked = new ConcurrentLinkedQueue<>();

  ClassLinker(BundleContext context) {
    WeavingHook note =
        type -> unlinked.add(new Loaded(type.getBundleWiring().getBundle(), type.getClassName()));
    context.registerService(WeavingHook.class, note, null);
  }

  /** Links the classes loaded so far, and those that this loads in turn. */
  void linkAll() {
    for (Loaded next = unlinked.poll(); next != null; next = unlinked.poll()) {
      try {
        // Java has no call that only links a class, but reflection must do so first.
        var unused = next.bundle().loadClass(next.name()).getConstructors();
      } catch (ClassNotFoundException | LinkageError lacksAnOptionalImport) {
        // The class stays out of the archive, and is read from its jar.
      }
    }
  }
}
