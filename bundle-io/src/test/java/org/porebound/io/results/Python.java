package org.porebound.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets the programs that users open results with judge them. */
final class Python {
  private static final Path PROGRAM = Path.of("/usr/bin/python3");

  private Python() {}

  /** Runs a script that must print nothing. Outside CI, a missing module skips the test. */
  static void assertSilent(Path folder, String script) throws IOException, InterruptedException {
    boolean required = System.getenv("CI") != null;
    assumeTrue(required || Files.isExecutable(PROGRAM));
    Process python =
        new ProcessBuilder(PROGRAM.toString(), "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(required || !output.contains("ModuleNotFoundError"), output);
    assertThat(output).isEmpty();
    assertThat(python.waitFor()).isZero();
  }
}
