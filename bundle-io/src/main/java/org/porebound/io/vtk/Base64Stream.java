package org.porebound.io.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Decodes base64 up to the first character that has no place in it. Unlike the JDK's decoders it
 * goes on after padding, since VTK encodes an array's header and its values one after the other.
 */
final class Base64Stream extends BlockStream {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final byte FOREIGN = -1;
  private static final byte SPACE = -2;
  private static final byte PADDING = -3;
  private static final byte[] VALUES = values();

  private final InputStream in;
  private final byte[] text = new byte[1 << 13];
  private int bits;
  private int bitCount;
  private boolean stopped;

  Base64Stream(InputStream in) {
    this.in = in;
  }

  @Override
  boolean nextBlock() throws IOException {
    int count = stopped ? -1 : in.read(text);
    if (count < 0) {
      return false;
    }
    byte[] bytes = block(count);
    int size = 0;
    for (int i = 0; i < count && !stopped; i++) {
      int value = VALUES[Byte.toUnsignedInt(text[i])];
      if (value >= 0) {
        bits = bits << 6 | value;
        bitCount += 6;
        if (bitCount >= Byte.SIZE) {
          bitCount -= Byte.SIZE;
          bytes[size++] = (byte) (bits >> bitCount);
        }
      } else if (value == PADDING) {
        bitCount = 0;
      } else {
        stopped = value == FOREIGN;
      }
    }
    truncate(size);
    return true;
  }

  private static byte[] values() {
    byte[] values = new byte[256];
    Arrays.fill(values, FOREIGN);
    for (int i = 0; i < ALPHABET.length(); i++) {
      values[ALPHABET.charAt(i)] = (byte) i;
    }
    " \t\r\n".chars().forEach(space -> values[space] = SPACE);
    values['='] = PADDING;
    return values;
  }
}
