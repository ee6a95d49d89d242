package org.porebound.acceptance.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.porebound.acceptance.support.Product;

class BundleBoundaryTest {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

  private final List<Bundle> ours =
      Arrays.stream(Product.porebound().bundleContext().getBundles())
          .filter(bundle -> bundle.getSymbolicName().startsWith("org.porebound."))
          .toList();

  @Test
  void everyBundleAndComponentRuns() {
    assertThat(Product.porebound().problems()).isEmpty();
    assertThat(ours).isNotEmpty().allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
  }

  @Test
  void noBundleExportsItsInternals() {
    for (Bundle bundle : ours) {
      assertThat(names(wiring(bundle).getCapabilities(PACKAGE).stream()))
          .as("exports of %s", bundle)
          .allMatch(name -> name.startsWith("org.ojalgo"));
    }
  }

  @Test
  void bundlesSeeOneAnotherThroughTheApiAlone() {
    for (Bundle bundle : ours) {
      List<BundleWire> imports = wiring(bundle).getRequiredWires(PACKAGE);
      assertThat(names(imports.stream().map(BundleWire::getCapability)))
          .as("imports of %s", bundle)
          .filteredOn(name -> name.startsWith("org.porebound."))
          .allMatch(name -> name.startsWith("org.porebound.api"));
      assertThat(bundle.getHeaders().get(Constants.REQUIRE_BUNDLE)).isNull();
      assertThat(bundle.getHeaders().get(Constants.DYNAMICIMPORT_PACKAGE)).isNull();
    }
  }

  @Test
  void theLauncherHasNoImplementationOnItsClassPath() throws IOException {
    assertThat(Product.jarsIn(Product.home().resolve("lib")))
        .map(jar -> jar.getFileName().toString())
        .filteredOn(name -> name.matches("(bundle|limiter|ojalgo)-.*"))
        .singleElement()
        .asString()
        .startsWith("bundle-api-");
  }

  private static BundleWiring wiring(Bundle bundle) {
    return bundle.adapt(BundleWiring.class);
  }

  private static List<String> names(Stream<BundleCapability> packages) {
    return packages.map(export -> (String) export.getAttributes().get(PACKAGE)).toList();
  }
}
