package org.porebound.acceptance.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.porebound.embed.Porebound;

/** The product under test, and the checkout that it was built from. */
public final class Product {
  private Product() {}

  /** Returns the root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("basedir", "."), "..", "..").toAbsolutePath().normalize();
  }

  /** Returns the built program's folder, with bin, lib and bundles. */
  public static Path home() {
    return root().resolve("features/launcher/target/home");
  }

  /** Returns the smallest example, which runs in a moment. */
  public static Path smallCase() {
    return root().resolve("examples/homogeneous.toml");
  }

  /** Returns the jars in a folder, sorted. */
  public static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /**
   * Returns the container that all tests in this JVM share. Do not close it. A test that stops or
   * outranks a service starts its own.
   */
  public static Porebound porebound() {
    return Shared.INSTANCE;
  }

  /** Returns a service of the shared container. */
  public static <T> T service(Class<T> type) {
    return porebound().service(type);
  }

  private static final class Shared {
    static final Porebound INSTANCE = Porebound.start();

    static {
      Runtime.getRuntime().addShutdownHook(new Thread(INSTANCE::close));
    }
  }
}
