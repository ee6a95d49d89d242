package org.porebound.io.vtk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.XZInputStream;

/** The ways in which VTK compresses the blocks of an array. */
enum Compressor {
  ZLIB,
  LZ4,
  LZMA;

  // The strongest preset of xz needs 65 MB.
  private static final int MOST_LZMA_KILOBYTES = 70_000;
  private static final int LZ4_LONG_LENGTH = 15;
  private static final int LZ4_LEAST_MATCH = 4;

  static @Nullable Compressor named(String name) {
    for (Compressor compressor : values()) {
      if (name.equalsIgnoreCase("vtk" + compressor + "DataCompressor")) {
        return compressor;
      }
    }
    return null;
  }

  /** Tells whether a block is sound and expands to exactly a size. It never expands further. */
  boolean expand(byte[] block, byte[] target, int size, ArrayCache dictionaries) {
    InputStream packed = new ByteArrayInputStream(block);
    if (this == LZ4) {
      return expandLz4(block, target, size);
    }
    try (InputStream in =
        this == ZLIB
            ? new InflaterInputStream(packed)
            : new XZInputStream(packed, MOST_LZMA_KILOBYTES, dictionaries)) {
      return in.readNBytes(target, 0, size) == size && in.read() < 0;
    } catch (IOException damaged) {
      return false;
    }
  }

  /**
   * An LZ4 block alternates literal bytes with copies of what came before, and ends on literals.
   */
  private static boolean expandLz4(byte[] block, byte[] target, int size) {
    ByteBuffer in = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    int filled = 0;
    while (in.hasRemaining()) {
      int token = Byte.toUnsignedInt(in.get());
      long literals = lz4Length(token >> 4, in);
      if (literals > Math.min(in.remaining(), size - filled)) {
        return false;
      }
      in.get(target, filled, (int) literals);
      filled += (int) literals;
      if (in.remaining() < Short.BYTES) {
        break;
      }
      int distance = Short.toUnsignedInt(in.getShort());
      long match = LZ4_LEAST_MATCH + lz4Length(token & LZ4_LONG_LENGTH, in);
      if (distance == 0 || distance > filled || match > size - filled) {
        return false;
      }
      for (long end = filled + match; filled < end; filled++) {
        target[filled] = target[filled - distance];
      }
    }
    return filled == size && !in.hasRemaining();
  }

  private static long lz4Length(int nibble, ByteBuffer in) {
    long length = nibble;
    boolean more = nibble == LZ4_LONG_LENGTH;
    while (more && in.hasRemaining()) {
      int part = Byte.toUnsignedInt(in.get());
      length += part;
      more = part == 0xFF;
    }
    return length;
  }
}
