package org.porebound.acceptance.support;

import java.nio.file.Path;
import org.porebound.embed.Porebound;

/** The product under test, and the checkout that it was built from. */
public final class Product {
  private Product() {}

  /** Returns the root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("basedir", "")).toAbsolutePath().getParent().getParent();
  }

  /** Returns the built program's folder, with bin, lib and bundles. */
  public static Path home() {
    return root().resolve("features/launcher/target/home");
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
