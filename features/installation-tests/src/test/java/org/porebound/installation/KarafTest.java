package org.porebound.installation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.porebound.acceptance.support.Command;
import org.porebound.acceptance.support.Command.Running;
import org.porebound.acceptance.support.Product;

class KarafTest {
  @TempDir Path karaf;

  private int commandCount;

  @Test
  void theKarInstallsOfflineAndItsCommandsGiveTheSameNumbers() throws IOException {
    Built.succeed(
        Command.of("tar", "xzf", Built.container("apache-karaf.tar.gz"), "--strip-components=1")
            .in(karaf));
    cutOffFromTheNetwork();
    Files.copy(Built.artifact("karaf", Built.NAME + ".kar"), karaf.resolve("porebound.kar"));
    Files.copy(Product.smallCase(), karaf.resolve("case.toml"));

    try (Running shell =
        Command.of(karaf.resolve("bin/karaf"))
            .in(karaf)
            .with("EXTRA_JAVA_OPTS", "-Duser.home=. -XX:+UseSerialGC -XX:TieredStopAtLevel=1")
            .start()) {
      // The console comes up before the last of the boot features.
      shell.awaitUntil(() -> log().contains("| Done."));
      shell.awaitUntil(() -> !type(shell, "kar:list").contains("not found"));
      type(shell, "kar:install file:porebound.kar");

      assertThat(type(shell, "porebound:plugins"))
          .as("%s", log().lines().filter(line -> !line.contains("| INFO")).toList())
          .contains("vertex-smooth", "two-level")
          .doesNotContain("Failed to start");
      assertThat(type(shell, "porebound:check case.toml")).containsIgnoringCase("pore volume");
      assertThat(type(shell, "porebound:check case.toml --set rock.porosty=0.2"))
          .contains("porosity", "ended with status 2");
      assertThat(type(shell, "porebound:run case.toml --out results")).contains("completed");
      Built.assertSameAsInFelix(karaf.resolve("results"), karaf);

      type(shell, "feature:uninstall porebound");
      assertThat(type(shell, "porebound:plugins")).contains("Command not found");
    }
  }

  /** Leaves Karaf with no listener, and with no repository but its own folders. */
  private void cutOffFromTheNetwork() throws IOException {
    String features = "org.apache.karaf.features.cfg";
    String boot = read(features).getProperty("featuresBoot");
    String quiet = boot.replaceAll("\\b(ssh|management)/[^,]*,\\s*", "");
    assertThat(quiet).doesNotContain("ssh", "management");
    override(features, Map.of("featuresBoot", quiet));
    override("custom.properties", Map.of("karaf.shutdown.port", "-1"));
    override(
        "org.ops4j.pax.url.mvn.cfg",
        Map.of(
            "org.ops4j.pax.url.mvn.offline", "true",
            "org.ops4j.pax.url.mvn.repositories", "${karaf.home.uri}system@id=system",
            "org.ops4j.pax.url.mvn.localRepository", "${karaf.data}/repository"));
  }

  private Properties read(String file) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(karaf.resolve("etc").resolve(file))) {
      properties.load(in);
    }
    return properties;
  }

  private void override(String file, Map<String, String> values) throws IOException {
    Properties properties = read(file);
    properties.putAll(values);
    try (OutputStream out = Files.newOutputStream(karaf.resolve("etc").resolve(file))) {
      properties.store(out, null);
    }
  }

  private String log() {
    Path log = karaf.resolve("data/log/karaf.log");
    return Files.exists(log) ? contentOf(log.toFile(), UTF_8) : "";
  }

  /** Types a line, waits until the shell has done it, and returns what it printed. */
  private String type(Running shell, String line) {
    int outBefore = shell.out().length();
    int errBefore = shell.err().length();
    String done = "done " + ++commandCount;
    // The quotes keep the shell's echo of the line from matching.
    String marker = "echo 'done' " + commandCount;
    PrintStream keyboard = new PrintStream(shell.process().getOutputStream(), true, UTF_8);
    keyboard.println(line + "\n" + marker);
    shell.awaitUntil(() -> shell.out().contains(done));
    return shell.out().substring(outBefore) + shell.err().substring(errBefore);
  }
}
