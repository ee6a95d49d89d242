package org.porebound.sim.run;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/** Reads what an {@link Encoder} wrote. Past the end it throws {@link BufferUnderflowException}. */
final class Decoder {
  private final ByteBuffer buffer;

  private Decoder(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  /** Returns a decoder of bytes that end with their checksum, and throws for any others. */
  static Decoder verified(byte[] bytes) throws IOException {
    int length = bytes.length - Integer.BYTES;
    if (length < 0) {
      throw new IOException("it is cut short");
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, length);
    if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(length)) {
      throw new IOException("its checksum is wrong");
    }
    return new Decoder(ByteBuffer.wrap(bytes, 0, length));
  }

  boolean getFlag() {
    return buffer.get() != 0;
  }

  int getInt() {
    return buffer.getInt();
  }

  long getLong() {
    return buffer.getLong();
  }

  double getDouble() {
    return buffer.getDouble();
  }

  String getText() {
    byte[] bytes = new byte[count(1)];
    buffer.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  double[] getDoubles() {
    double[] values = new double[count(Double.BYTES)];
    buffer.asDoubleBuffer().get(values);
    buffer.position(buffer.position() + Double.BYTES * values.length);
    return values;
  }

  <T> List<T> getList(Supplier<T> item) {
    List<T> values = new ArrayList<>();
    for (int left = count(1); left > 0; left--) {
      values.add(item.get());
    }
    return List.copyOf(values);
  }

  <T> Map<String, T> getMap(Supplier<T> item) {
    Map<String, T> values = new LinkedHashMap<>();
    for (int left = count(1); left > 0; left--) {
      values.put(getText(), item.get());
    }
    return values;
  }

  private int count(int bytesEach) {
    int count = buffer.getInt();
    if (count < 0 || count > buffer.remaining() / bytesEach) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
