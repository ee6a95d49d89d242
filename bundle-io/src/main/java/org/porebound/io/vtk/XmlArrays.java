package org.porebound.io.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.io.mesh.Limit;
import org.porebound.io.mesh.MeshInput;
import org.porebound.io.mesh.Tokens;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.BasicArrayCache;

/** Decodes the values of the DataArray elements of one file: text, binary, or compressed binary. */
final class XmlArrays {
  /** Stands for a length that only the array itself tells. */
  static final long ANY_LENGTH = -1;

  // No compressor of VTK's shrinks anything further than this.
  private static final int BEST_RATIO = 10_000;

  private final MeshInput input;
  private final ByteOrder order;
  private final NumberType headerType;
  private final @Nullable Compressor compressor;
  private final ArrayCache dictionaries = new BasicArrayCache();
  private long decompressed;

  /** What a DataArray element says of its values. */
  record Description(String name, NumberType type, long length, int line) {
    String title() {
      return "array \"" + name + "\"";
    }
  }

  /** Takes the encoding from the root element. */
  XmlArrays(MeshInput input, XmlFile root) {
    this.input = input;
    order =
        switch (root.attribute("byte_order", "LittleEndian")) {
          case "LittleEndian" -> ByteOrder.LITTLE_ENDIAN;
          case "BigEndian" -> ByteOrder.BIG_ENDIAN;
          default -> throw root.error("expected a byte_order of LittleEndian or BigEndian");
        };
    headerType =
        switch (root.attribute("header_type", "UInt32")) {
          case "UInt32" -> NumberType.UINT32;
          case "UInt64" -> NumberType.UINT64;
          default -> throw root.error("expected a header_type of UInt32 or UInt64");
        };
    String name = root.attribute("compressor", "");
    compressor = Compressor.named(name);
    if (compressor == null && !name.isEmpty()) {
      throw root.error("expected VTK's ZLib, LZ4 or LZMA compressor, found " + name);
    }
  }

  double[] fromText(Description array, InputStream text) throws IOException {
    if (array.length() > input.size() / 2) {
      throw fault(array, "cannot have " + array.length() + " values in a file of this size");
    }
    Tokens tokens = new Tokens(input, text, array.line());
    String what = "a value of " + array.title();
    double[] values = input.newArray(Math.max(array.length(), 0), array.line());
    int count = 0;
    while (tokens.hasMore()) {
      if (count == values.length) {
        double[] longer = input.newArray(2L * count + 1, array.line());
        System.arraycopy(values, 0, longer, 0, count);
        values = longer;
      }
      values[count++] = tokens.real(what);
    }
    requireLength(array, count);
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  double[] fromBinary(Description array, InputStream in) throws IOException {
    if (compressor == null) {
      long size = header(array, in);
      if (size > input.size()) {
        throw cutShort(array);
      }
      return values(array, size, in);
    }
    long blocks = header(array, in);
    long blockSize = header(array, in);
    long lastSize = header(array, in);
    if (blocks > input.size() / headerType.bytes) {
      throw cutShort(array);
    }
    double claimed =
        (double) blocks * blockSize - (blocks > 0 && lastSize > 0 ? blockSize - lastSize : 0);
    input.require(Limit.DECOMPRESSED_BYTES, (long) (decompressed + claimed), array.line());
    long size = (long) claimed;
    decompressed += size;
    double[] packedSizes = input.newArray(blocks, array.line());
    for (int block = 0; block < blocks; block++) {
      packedSizes[block] = (double) header(array, in);
    }
    double packed = Arrays.stream(packedSizes).sum();
    if (packed > input.size()) {
      throw cutShort(array);
    }
    if (size > BEST_RATIO * packed
        || lastSize > blockSize
        || Math.min(blockSize, size) > Integer.MAX_VALUE / 2) {
      throw fault(
          array, "has a header that cannot be true: " + size + " bytes from " + (long) packed);
    }
    input.reserve(Math.min(blockSize, size));
    return values(array, size, new Blocks(array, compressor, in, packedSizes, blockSize, size));
  }

  private double[] values(Description array, long size, InputStream in) throws IOException {
    int width = array.type().bytes;
    if (size % width != 0) {
      throw fault(array, "has " + size + " bytes, which make no whole number of values");
    }
    requireLength(array, size / width);
    double[] values = input.newArray(size / width, array.line());
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(size, 1 << 15)).order(order);
    int done = 0;
    while (done < values.length) {
      int count = Math.min(values.length - done, chunk.capacity() / width);
      if (in.readNBytes(chunk.clear().array(), 0, count * width) < count * width) {
        throw cutShort(array);
      }
      for (int end = done + count; done < end; done++) {
        values[done] = array.type().get(chunk);
      }
    }
    return values;
  }

  private long header(Description array, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(headerType.bytes);
    if (bytes.length < headerType.bytes) {
      throw cutShort(array);
    }
    return (long) headerType.get(ByteBuffer.wrap(bytes).order(order));
  }

  private void requireLength(Description array, long found) {
    if (array.length() != ANY_LENGTH && found != array.length()) {
      throw fault(array, "has " + found + " values; expected " + array.length());
    }
  }

  private InputException cutShort(Description array) {
    return fault(array, "has fewer bytes than its header says: the file is cut short or damaged");
  }

  private InputException fault(Description array, String fault) {
    return input.error(array.line(), array.title() + " " + fault);
  }

  private final class Blocks extends BlockStream {
    private final Description array;
    private final Compressor method;
    private final InputStream in;
    private final double[] packedSizes;
    private final long blockSize;
    private long left;
    private int next;

    Blocks(
        Description array,
        Compressor method,
        InputStream in,
        double[] packedSizes,
        long blockSize,
        long size) {
      this.array = array;
      this.method = method;
      this.in = in;
      this.packedSizes = packedSizes;
      this.blockSize = blockSize;
      left = size;
    }

    @Override
    boolean nextBlock() throws IOException {
      if (next == packedSizes.length) {
        return false;
      }
      int packedSize = (int) packedSizes[next++];
      byte[] packed = in.readNBytes(packedSize);
      if (packed.length < packedSize) {
        throw cutShort(array);
      }
      int size = (int) Math.min(blockSize, left);
      left -= size;
      if (!method.expand(packed, block(size), size, dictionaries)) {
        throw fault(
            array, "is damaged: block " + next + " does not expand to its " + size + " bytes");
      }
      return true;
    }
  }
}
