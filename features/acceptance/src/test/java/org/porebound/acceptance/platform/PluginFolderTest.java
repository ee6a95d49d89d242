package org.porebound.acceptance.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.porebound.acceptance.support.TestBundle;
import org.porebound.api.InputError;
import org.porebound.api.ServiceCatalog;
import org.porebound.api.limiter.Limiter;
import org.porebound.embed.Porebound;

class PluginFolderTest {
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @TempDir Path folder;

  @Test
  void followsAJarAsItComesChangesBreaksAndGoes() throws Exception {
    Path jar = folder.resolve("idle.jar");
    try (Porebound porebound = start()) {
      Plugins.limiter(Plugins.Idle.class, "idle").writeTo(jar);
      await(() -> versions(porebound, "idle").equals(List.of("1.0.0")));

      Plugins.limiter(Plugins.Idle.class, "idle").header("Bundle-Version", "2.0.0").writeTo(jar);
      await(() -> versions(porebound, "idle").equals(List.of("2.0.0")));
      assertThat(porebound.problems()).isEmpty();

      Files.writeString(jar, "not a jar");
      await(() -> !porebound.problems().isEmpty());
      assertThat(porebound.problems().get(0)).contains("idle.jar", "earlier version stays in use");
      assertThat(versions(porebound, "idle")).containsExactly("2.0.0");

      Files.delete(jar);
      await(() -> versions(porebound, "idle").isEmpty());
      assertThat(porebound.problems()).isEmpty();
    }
  }

  @Test
  void aReplacedLimiterCanFinishItsStep() throws Exception {
    Path jar = Plugins.limiter(Plugins.Idle.class, "idle").writeTo(folder.resolve("idle.jar"));
    try (Porebound porebound = start()) {
      ServiceCatalog catalog = porebound.service(ServiceCatalog.class);
      Limiter old = catalog.require(Limiter.class, "idle");

      Plugins.limiter(Plugins.Idle.class, "renamed")
          .header("Bundle-SymbolicName", "test.idle")
          .writeTo(jar);
      await(() -> versions(porebound, "renamed").equals(List.of("1.0.0")));

      assertThat(versions(porebound, "idle")).isEmpty();
      ClassLoader loader = old.getClass().getClassLoader();
      assertThat(loader.loadClass(InputError.class.getName())).isEqualTo(InputError.class);
    }
  }

  @Test
  void namesEachBadJarWithItsCauseAndStartsTheRest() throws IOException {
    Files.writeString(folder.resolve("a-damaged.jar"), "PK");
    new JarOutputStream(Files.newOutputStream(folder.resolve("b-plain.jar")), new Manifest())
        .close();
    TestBundle.named("c")
        .header("Import-Package", "org.porebound.api;version=\"[9,10)\",com.absent")
        .writeTo(folder.resolve("c-needy.jar"));
    TestBundle.named("d")
        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
        .writeTo(folder.resolve("d-future.jar"));
    TestBundle.named("e").activator(Plugins.Stillborn.class).writeTo(folder.resolve("e-start.jar"));
    TestBundle.named("f")
        .component(Plugins.Stillborn.class, Limiter.class, "stillborn", 0)
        .writeTo(folder.resolve("f-component.jar"));
    Plugins.limiter(Plugins.Idle.class, "idle").writeTo(folder.resolve("g-good.jar"));

    try (Porebound porebound = start()) {
      ServiceCatalog catalog = porebound.service(ServiceCatalog.class);
      assertThat(catalog.find(Limiter.class, "idle")).isPresent();
      assertThatThrownBy(() -> catalog.find(Limiter.class, "stillborn"))
          .hasMessageContaining("failed to start");
      assertThat(porebound.problems())
          .satisfiesExactly(
              line -> assertThat(line).contains("a-damaged.jar", "damaged or no jar"),
              line -> assertThat(line).contains("b-plain.jar", "no OSGi bundle"),
              line ->
                  assertThat(line)
                      .contains("c-needy.jar", "package com.absent")
                      .contains("package org.porebound.api from version 9.0.0 and below 10.0.0"),
              line -> assertThat(line).contains("d-future.jar", "missing requirement: Java 99"),
              line -> assertThat(line).contains("e-start.jar", "no licence key"),
              line -> assertThat(line).contains("f-component.jar", "no licence key"));
      assertThat(warnings).containsExactlyInAnyOrderElementsOf(porebound.problems().subList(0, 5));
    }
  }

  @Test
  void namesAFragmentUntilItsHostArrives() throws Exception {
    TestBundle.named("patch")
        .header("Fragment-Host", "test.idle")
        .writeTo(folder.resolve("a-patch.jar"));
    try (Porebound porebound = start()) {
      assertThat(porebound.problems())
          .singleElement()
          .asString()
          .contains("a-patch.jar", "test.idle");

      Plugins.limiter(Plugins.Idle.class, "idle").writeTo(folder.resolve("idle.jar"));
      await(() -> porebound.problems().isEmpty());
    }
  }

  @Test
  void startsAJarOnceWhatItMissedArrives() throws Exception {
    Plugins.limiter(Plugins.Idle.class, "idle")
        .header("Import-Package", "com.library")
        .writeTo(folder.resolve("idle.jar"));
    try (Porebound porebound = start()) {
      assertThat(versions(porebound, "idle")).isEmpty();

      TestBundle.named("library")
          .header("Export-Package", "com.library")
          .writeTo(folder.resolve("library.jar"));

      await(() -> porebound.problems().isEmpty());
      assertThat(versions(porebound, "idle")).containsExactly("1.0.0");
    }
  }

  private Porebound start() {
    return Porebound.builder().plugins(folder).warnings(warnings::add).start();
  }

  private static List<String> versions(Porebound porebound, String limiter) {
    return porebound.service(ServiceCatalog.class).list(Limiter.class).stream()
        .filter(entry -> entry.name().equals(limiter))
        .map(ServiceCatalog.Entry::version)
        .toList();
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left, after %s", warnings).isPositive();
      Thread.sleep(20);
    }
  }
}
