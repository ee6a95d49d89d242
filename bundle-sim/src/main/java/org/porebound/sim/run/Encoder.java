package org.porebound.sim.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** Writes the values that a {@link Decoder} reads, and sums them up as it goes. */
final class Encoder {
  private static final int BUFFER_BYTES = 1 << 15;

  /**
   * Writes one value.
   *
   * @param <T> the value
   */
  @FunctionalInterface
  interface Item<T> {
    void put(T value) throws IOException;
  }

  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
  private final CRC32C checksum = new CRC32C();

  Encoder(OutputStream out) {
    this.out = out;
  }

  void putFlag(boolean value) throws IOException {
    room().put((byte) (value ? 1 : 0));
  }

  void putInt(int value) throws IOException {
    room().putInt(value);
  }

  void putLong(long value) throws IOException {
    room().putLong(value);
  }

  void putDouble(double value) throws IOException {
    room().putDouble(value);
  }

  void putText(String value) throws IOException {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    putInt(bytes.length);
    for (int done = 0, count; done < bytes.length; done += count) {
      count = Math.min(bytes.length - done, room().remaining());
      buffer.put(bytes, done, count);
    }
  }

  void putDoubles(double[] values) throws IOException {
    putInt(values.length);
    for (int done = 0, count; done < values.length; done += count) {
      count = Math.min(values.length - done, room().remaining() / Double.BYTES);
      buffer.asDoubleBuffer().put(values, done, count);
      buffer.position(buffer.position() + Double.BYTES * count);
    }
  }

  <T> void putList(List<T> values, Item<T> item) throws IOException {
    putInt(values.size());
    for (T value : values) {
      item.put(value);
    }
  }

  <T> void putMap(Map<String, T> values, Item<T> item) throws IOException {
    putInt(values.size());
    for (Map.Entry<String, T> entry : values.entrySet()) {
      putText(entry.getKey());
      item.put(entry.getValue());
    }
  }

  void finishWithChecksum() throws IOException {
    flush();
    putInt((int) checksum.getValue());
    flush();
  }

  /** Returns the buffer, with room for any one number. */
  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      flush();
    }
    return buffer;
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is ours, and starts at offset 0.
  private void flush() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
