package org.porebound.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final double DAY = 86_400;

  private final StringWriter shown = new StringWriter();
  private Duration clock = Duration.ZERO;

  @Test
  void aLogGetsAnOccasionalLineWithTheTimeLeft() {
    try (Progress progress = progress(Progress.Style.LINES)) {
      for (int step = 0; step < 5; step++) {
        progress.reached(step, step * DAY);
        clock = clock.plusSeconds(5);
      }
    }

    assertThat(shown.toString().lines())
        .containsExactly(
            "0%  0 of 10 days, step 0",
            "20%  2 of 10 days, step 2, 0:40 left", "40%  4 of 10 days, step 4, 0:30 left");
  }

  @Test
  void aResumedRunTakesItsPaceFromTheNewStepsAlone() {
    Progress progress = progress(Progress.Style.BAR);
    progress.reached(40, 4 * DAY);
    clock = Duration.ofHours(1);
    progress.reached(50, 5 * DAY);

    assertThat(shown.toString())
        .endsWith("\r[##########----------] 50%  5 of 10 days, step 50, 5:00:00 left\r");
  }

  @Test
  void theBarIsGoneAtTheEnd() {
    try (Progress progress = progress(Progress.Style.BAR)) {
      progress.reached(0, 0);
    }

    assertThat(shown.toString()).matches("\\[.{46}\r {47}\r");
  }

  private Progress progress(Progress.Style style) {
    return new Progress(new PrintWriter(shown), style, 10 * DAY, () -> clock.toNanos());
  }
}
