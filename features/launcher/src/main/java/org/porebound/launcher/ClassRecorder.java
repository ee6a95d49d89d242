package org.porebound.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Notes the classes that the bundles load during the warm-up, as a {@link Preloader}'s list. */
final class ClassRecorder implements WeavingHook {
  private record Loaded(Bundle bundle, String name) {}

  private final List<Loaded> classes = new CopyOnWriteArrayList<>();
  private final Path list;

  ClassRecorder(BundleContext context, Path list) {
    this.list = list;
    context.registerService(WeavingHook.class, this, null);
  }

  @Override
  public void weave(WovenClass loading) {
    classes.add(new Loaded(loading.getBundleWiring().getBundle(), loading.getClassName()));
  }

  /** Writes the list. The bundles must still be running. */
  void write() {
    List<String> lines =
        classes.stream().map(type -> type.bundle().getSymbolicName() + " " + type.name()).toList();
    // The JVM archives only linked classes, and linking one may load more.
    for (int i = 0; i < classes.size(); i++) {
      Preloader.link(classes.get(i).bundle(), classes.get(i).name());
    }
    try {
      Files.write(list, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
