package org.porebound.report.maps;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

/**
 * What is known of a frame without its fields. It opens the frame's file.
 *
 * @param time in seconds
 * @param bounds the least lower bound and the greatest upper bound of the saturation
 */
public record FrameHeader(
    double time,
    Range saturation,
    Range pressure,
    Range bounds,
    double greatestSpeed,
    Breach undershoot,
    Breach overshoot) {
  static final int BYTES = 12 * Double.BYTES;

  /** The least and the greatest of some values. */
  public record Range(double least, double greatest) {}

  /** How many cells pass a bound, and by how much at most. */
  public record Breach(int cells, double depth) {}

  static FrameHeader read(ByteBuffer bytes) {
    DoubleBuffer in = bytes.asDoubleBuffer();
    return new FrameHeader(
        in.get(),
        new Range(in.get(), in.get()),
        new Range(in.get(), in.get()),
        new Range(in.get(), in.get()),
        in.get(),
        new Breach((int) in.get(), in.get()),
        new Breach((int) in.get(), in.get()));
  }

  void write(ByteBuffer out) {
    out.putDouble(time);
    for (Range range : new Range[] {saturation, pressure, bounds}) {
      out.putDouble(range.least).putDouble(range.greatest);
    }
    out.putDouble(greatestSpeed);
    for (Breach breach : new Breach[] {undershoot, overshoot}) {
      out.putDouble(breach.cells).putDouble(breach.depth);
    }
  }
}
