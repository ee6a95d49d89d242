package org.porebound.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputError;
import org.porebound.api.InputException;
import org.porebound.io.text.Heap;
import org.porebound.io.text.TextFile;

/**
 * A mesh file being read: its bytes, its messages, and the account of the memory that it needs. A
 * byte-order mark is dropped, and wide encodings are turned to UTF-8.
 */
public final class MeshInput {
  private static final int MOST_WIDE_MEGABYTES = 2000;

  private final Path file;
  private final Consumer<String> warnings;
  private long reserved;
  private long size;
  private int markLength;
  private byte @Nullable [] transcoded;

  private MeshInput(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** The reading of one format. */
  public interface Format<T> {
    T read(MeshInput input) throws IOException;
  }

  /** Reads a file in a format. */
  public static <T> T read(Path file, Consumer<String> warnings, Format<T> format)
      throws IOException {
    MeshInput input = new MeshInput(file, warnings);
    try {
      input.inspect();
      return format.read(input);
    } catch (OutOfMemoryError exhausted) {
      // The account knows nothing of what else is in the heap. All that was read is garbage now,
      // so overdraw the account, which refuses the file with the advice.
      input.reserve(Runtime.getRuntime().maxMemory());
      throw exhausted;
    }
  }

  private void inspect() throws IOException {
    size = Files.size(file);
    require(Limit.FILE_BYTES, size, 0);
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = Arrays.copyOf(in.readNBytes(4), 4);
    }
    if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      markLength = 3;
      size -= markLength;
    } else if (startsWith(start, 0x1F, 0x8B) || startsWith(start, 'P', 'K', 3, 4)) {
      throw error(0, "this is a compressed archive; unpack it first");
    } else if (size >= start.length && isWide(start)) {
      transcoded = TextFile.read(file, MOST_WIDE_MEGABYTES).text().getBytes(UTF_8);
      size = transcoded.length;
    }
    if (size == 0) {
      throw error(0, "the file is empty");
    }
  }

  /** ASCII in UTF-16 or UTF-32, with a mark or without, has zeros beside other bytes. */
  private static boolean isWide(byte[] start) {
    long zeros = IntStream.range(0, start.length).filter(i -> start[i] == 0).count();
    return zeros > 0 && zeros < start.length;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Opens the bytes from a position on, which is at most {@link #size()}. */
  public InputStream open(long position) throws IOException {
    InputStream in =
        transcoded == null ? Files.newInputStream(file) : new ByteArrayInputStream(transcoded);
    try {
      in.skipNBytes(markLength + position);
      return in;
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  /** Returns a fault of this file; line 0 stands for none. */
  public InputException error(int line, String message) {
    return new InputException(InputError.of(message).in(file.toString(), line));
  }

  /** Tells the user something about this file. */
  public void warn(String message) {
    warnings.accept(file + ": " + message);
  }

  /** Refuses a count that is over a limit. */
  public void require(Limit limit, long count, int line) {
    if (count > limit.most) {
      throw error(
          line, "the file claims " + count + " " + limit.things + "; the limit is " + limit.most);
    }
  }

  /** Books memory before it is taken, and refuses the file once the heap cannot hold the sum. */
  public void reserve(long bytes) {
    reserved += bytes;
    Optional<String> shortfall = Heap.shortfall(reserved);
    if (shortfall.isPresent()) {
      throw error(0, "the mesh is too large: just to read it " + shortfall.get());
    }
  }

  /** Returns an array, if the limits and the heap allow one so long. */
  public double[] newArray(long length, int line) {
    require(Limit.ARRAY_VALUES, length, line);
    reserve(Double.BYTES * length);
    return new double[(int) length];
  }
}
