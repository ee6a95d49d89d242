package org.porebound.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens pages in headless Chromium, and uses them as a reader would by way of {@code user.js}. */
public final class Browser {
  private static final Pattern NOTE = Pattern.compile("<li class=\"seen\">([^=<]*)=([^<]*)</li>");

  private Browser() {}

  /**
   * Runs a script once a page has loaded, and fails on any error in the page.
   *
   * @return what the script passed to {@code see(name, value)}
   */
  public static Map<String, String> visit(Path page, String script)
      throws IOException, InterruptedException {
    String user;
    try (InputStream in = Browser.class.getResourceAsStream("user.js")) {
      user = new String(in.readAllBytes(), UTF_8);
    }
    String visit = "<script>" + user + "whenLoaded(async () => {" + script + "});</script>";
    Path copy = page.resolveSibling("visited.html");
    Files.writeString(copy, Files.readString(page).replace("<main>", visit + "<main>"));
    Map<String, String> seen = new HashMap<>();
    for (Matcher note = NOTE.matcher(dump(copy)); note.find(); ) {
      seen.put(note.group(1), URLDecoder.decode(note.group(2), UTF_8));
    }
    assertThat(seen).containsEntry("errors", "");
    return seen;
  }

  private static String dump(Path page) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(chromium().toString()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1400,1000",
            "--virtual-time-budget=20000",
            "--user-data-dir=" + page.resolveSibling("profile"),
            "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = page.resolveSibling("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dom);
  }

  private static Path chromium() {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || System.getenv("CI") != null, "Chromium is not installed");
    return found.orElseThrow(() -> new AssertionError("Chromium is not on the PATH"));
  }
}
