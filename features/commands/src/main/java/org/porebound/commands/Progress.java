package org.porebound.commands;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows how far a run has come, and how long the rest will take at the pace so far. */
final class Progress implements AutoCloseable {
  enum Style {
    BAR(0.1),
    LINES(10),
    NONE(Double.POSITIVE_INFINITY);

    private final double secondsBetween;

    Style(double secondsBetween) {
      this.secondsBetween = secondsBetween;
    }

    static Style of(boolean quiet, boolean terminal) {
      if (quiet) {
        return NONE;
      }
      return terminal ? BAR : LINES;
    }
  }

  private static final int BAR_WIDTH = 20;

  private final PrintWriter err;
  private final Style style;
  private final double end;
  private final LongSupplier nanoClock;
  private double firstTime = Double.NaN;
  private double startedAt;
  private double shownAt = Double.NEGATIVE_INFINITY;
  private int drawn;

  Progress(PrintWriter err, Style style, double end, LongSupplier nanoClock) {
    this.err = err;
    this.style = style;
    this.end = end;
    this.nanoClock = nanoClock;
  }

  /** Hears of a step. The first one heard of is where the run starts, or is resumed. */
  void reached(int step, double time) {
    double now = nanoClock.getAsLong() / 1e9;
    if (Double.isNaN(firstTime)) {
      firstTime = time;
      startedAt = now;
    }
    if (style == Style.NONE || now - shownAt < style.secondsBetween) {
      return;
    }
    shownAt = now;
    String text = (int) (100 * time / end) + "%  " + Text.timeOf(time, end) + ", step " + step;
    if (time > firstTime) {
      text += ", " + Text.clock((now - startedAt) * (end - time) / (time - firstTime)) + " left";
    }
    if (style == Style.LINES) {
      err.println(text);
    } else {
      int filled = (int) (BAR_WIDTH * Math.min(1, time / end));
      draw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
    }
  }

  /** Takes the bar away, so that a line can be printed. The next step brings it back. */
  void erase() {
    if (drawn > 0) {
      draw("");
    }
  }

  @Override
  public void close() {
    erase();
  }

  // The cursor rests at the start of the line, so that any other message overwrites the bar.
  private void draw(String line) {
    err.print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }
}
