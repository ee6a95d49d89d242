package org.porebound.acceptance.platform;

import java.io.IOException;
import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.porebound.acceptance.support.TestBundle;
import org.porebound.api.RunContext;
import org.porebound.api.Settings;
import org.porebound.api.limiter.Limiter;
import org.porebound.api.mesh.Mesh;

/** Plugins, good and bad, for tests to pack into jars. */
public final class Plugins {
  private Plugins() {}

  static TestBundle limiter(Class<? extends Limiter> type, String name) throws IOException {
    return TestBundle.named("test." + name).component(type, Limiter.class, name, 10);
  }

  /** Leaves the field as it is. */
  public static final class Idle implements Limiter {
    @Override
    public Set<Guarantee> guarantees() {
      return Set.of();
    }

    @Override
    public Session open(Mesh mesh, Settings settings, RunContext context) {
      return state -> 1;
    }
  }

  /** Throws when it is applied. */
  public static final class Throwing implements Limiter {
    @Override
    public Set<Guarantee> guarantees() {
      return Set.of();
    }

    @Override
    public Session open(Mesh mesh, Settings settings, RunContext context) {
      return state -> {
        throw new ArithmeticException("out of luck");
      };
    }
  }

  /** Can neither be built nor started. */
  public static final class Stillborn implements BundleActivator {
    public Stillborn() {
      throw new IllegalStateException("no licence key");
    }

    @Override
    public void start(BundleContext context) {}

    @Override
    public void stop(BundleContext context) {}
  }
}
