package org.porebound.acceptance.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.porebound.acceptance.support.Product;
import org.porebound.api.cases.Case;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.RunRequest;
import org.porebound.embed.Porebound;

/** Porebound leaves its host's JVM as it found it. */
class GuestTest {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "java/lang/System\\.(exit|out|err|set\\w+|clearProperty):"
              + "|java/lang/Runtime\\.(exit|halt|addShutdownHook):"
              + "|\\.printStackTrace:\\(\\)"
              + "|java/util/(Locale|TimeZone)\\.setDefault:");

  /** The JDK sets it itself, when dates are first used. */
  private static final Set<String> SET_BY_THE_JDK = Set.of("user.timezone");

  private final Map<String, WeakReference<ClassLoader>> loaders = new HashMap<>();

  @TempDir Path folder;

  @Test
  void aRunLeavesNoOutputPropertyThreadFileOrClassLoader() throws Exception {
    Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
    Map<Object, Object> propertiesBefore = properties();
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Path cache;
    try (PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      cache = runInAContainerOfItsOwn();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }

    assertThat(printed.toString(UTF_8)).isEmpty();
    assertThat(properties()).isEqualTo(propertiesBefore);
    assertThat(cache).doesNotExist();
    assertThat(threadsLeftBeside(threadsBefore)).isEmpty();
    assertThat(loaders).containsKey("org.porebound.sim");
    assertThat(loadersLeft()).isEmpty();
  }

  @Test
  void noClassOfOursCanExitPrintOrChangeTheJvm() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-p", "-c"));
    for (Path jar : Product.jarsIn(Product.home().resolve("bundles"))) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.startsWith("org/porebound/") && name.endsWith(".class"))
            .forEach(name -> arguments.add("jar:" + jar.toUri() + "!/" + name));
      }
    }
    StringWriter code = new StringWriter();
    PrintWriter writer = new PrintWriter(code);

    int status =
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));

    assertThat(status).isZero();
    assertThat(code.toString().lines().filter(line -> line.contains("java/lang/System.nanoTime")))
        .as("calls that show the search to work")
        .isNotEmpty();
    assertThat(code.toString().lines().filter(FORBIDDEN.asPredicate())).isEmpty();
  }

  /** Returns the folder of the framework's cache. */
  private Path runInAContainerOfItsOwn() throws IOException {
    try (Porebound porebound = Porebound.builder().plugins(folder.resolve("plugins")).start()) {
      List<String> overrides = List.of("time.end=0.1 day", "mesh.rectangle.cells=[40, 20]");
      Case input = porebound.service(CaseReader.class).read(Product.smallCase(), overrides);
      RunRequest request = RunRequest.into(folder.resolve("out")).withThreads(3);
      RunRecord run = porebound.service(CaseRunner.class).run(input, request);
      assertThat(run.status()).isEqualTo(RunRecord.Status.COMPLETED);
      for (Bundle bundle : porebound.bundleContext().getBundles()) {
        if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID) {
          ClassLoader loader = bundle.adapt(BundleWiring.class).getClassLoader();
          loaders.put(bundle.getSymbolicName(), new WeakReference<>(loader));
        }
      }
      return Path.of(porebound.bundleContext().getProperty(Constants.FRAMEWORK_STORAGE));
    }
  }

  private static Map<Object, Object> properties() {
    Map<Object, Object> properties = new HashMap<>(System.getProperties());
    properties.keySet().removeAll(SET_BY_THE_JDK);
    return properties;
  }

  private static Set<Thread> threadsLeftBeside(Set<Thread> before) throws InterruptedException {
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    for (Thread thread : left) {
      thread.join(2_000);
    }
    left.removeIf(thread -> !thread.isAlive());
    return left;
  }

  private Set<String> loadersLeft() throws InterruptedException {
    // Java 17 holds on to the last record class whose generated methods it linked. Let it be ours.
    record Last(Set<String> names) {}
    assertThat(new Last(Set.of()))
        .isEqualTo(new Last(Set.of()))
        .hasSameHashCodeAs(new Last(Set.of()));
    for (int attempt = 0; attempt < 10 && !loaders.isEmpty(); attempt++) {
      System.gc();
      Thread.sleep(50);
      loaders.values().removeIf(loader -> loader.refersTo(null));
    }
    return loaders.keySet();
  }
}
