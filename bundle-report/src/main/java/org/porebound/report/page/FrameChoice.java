package org.porebound.report.page;

import java.util.ArrayList;
import java.util.List;
import org.porebound.report.maps.MapFiles.Frame;

/** Chooses the frames that fit in a page, at the same stride in every run so that times match. */
final class FrameChoice {
  private FrameChoice() {}

  /** Returns the least stride at which the runs' frames fit, or else one that skips all it can. */
  static int stride(List<List<Frame>> runs, long mostBytes) {
    int longest = 1;
    for (List<Frame> frames : runs) {
      longest = Math.max(longest, frames.get(frames.size() - 1).index());
    }
    int stride = 1;
    while (stride < longest && bytes(runs, stride) > mostBytes) {
      stride += 1 + stride / 20;
    }
    return stride;
  }

  /** Returns every n-th frame, the last, and those with the deepest undershoot and overshoot. */
  static List<Frame> every(int stride, List<Frame> frames) {
    Frame last = frames.get(frames.size() - 1);
    Frame lowest = last;
    Frame highest = last;
    for (Frame frame : frames) {
      if (frame.header().undershoot().depth() > lowest.header().undershoot().depth()) {
        lowest = frame;
      }
      if (frame.header().overshoot().depth() > highest.header().overshoot().depth()) {
        highest = frame;
      }
    }
    List<Frame> chosen = new ArrayList<>();
    for (Frame frame : frames) {
      int index = frame.index();
      if (index % stride == 0
          || index == last.index()
          || index == lowest.index()
          || index == highest.index()) {
        chosen.add(frame);
      }
    }
    return chosen;
  }

  /** Returns the size of the fewest frames of a run that a page can show. */
  static long leastBytes(List<Frame> frames) {
    return bytes(List.of(frames), Integer.MAX_VALUE);
  }

  private static long bytes(List<List<Frame>> runs, int stride) {
    long bytes = 0;
    for (List<Frame> frames : runs) {
      bytes += every(stride, frames).size() * (frames.get(0).bytes() + Attachments.OVERHEAD);
    }
    return bytes;
  }
}
