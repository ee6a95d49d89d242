package org.porebound.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputError;
import org.porebound.api.InputException;
import org.porebound.api.mesh.MeshFile;

/**
 * A mesh file being read: its bytes, its messages, and the account of the memory that it needs. A
 * byte-order mark is dropped, and UTF-16 is turned to UTF-8.
 */
public final class MeshInput {
  private static final long MEGABYTE = 1 << 20;
  private static final long GIGABYTE = 1 << 30;

  private final Path file;
  private final Consumer<String> warnings;
  private final long heap = Runtime.getRuntime().maxMemory();
  private long reserved;
  private long size;
  private int markLength;
  private byte @Nullable [] transcoded;

  private MeshInput(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** The reading of one format. */
  public interface Format {
    MeshFile read(MeshInput input) throws IOException;
  }

  /** Reads a file in a format. */
  public static MeshFile read(Path file, Consumer<String> warnings, Format format)
      throws IOException {
    MeshInput input = new MeshInput(file, warnings);
    try {
      input.inspect();
      return format.read(input);
    } catch (OutOfMemoryError exhausted) {
      // The account knows nothing of what else is in the heap. All that was read is garbage now.
      throw input.tooLarge(Math.max(input.reserved, input.heap));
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
    } else if (startsWith(start, 0xFF, 0xFE) || (start[0] > 0 && start[1] == 0 && start[2] > 0)) {
      transcode(UTF_16LE);
    } else if (startsWith(start, 0xFE, 0xFF) || (start[0] == 0 && start[1] > 0 && start[3] > 0)) {
      transcode(UTF_16BE);
    }
    if (size == 0) {
      throw error(0, "the file is empty");
    }
  }

  private void transcode(Charset charset) throws IOException {
    reserve(3 * size);
    String text = new String(Files.readAllBytes(file), charset);
    transcoded = text.substring(text.startsWith("\uFEFF") ? 1 : 0).getBytes(UTF_8);
    size = transcoded.length;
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
    if (reserved > heap) {
      throw tooLarge(reserved);
    }
  }

  /** Returns an array, if the limits and the heap allow one so long. */
  public double[] newArray(long length, int line) {
    require(Limit.ARRAY_VALUES, length, line);
    reserve(Double.BYTES * length);
    return new double[(int) length];
  }

  private InputException tooLarge(long needed) {
    return error(
        0,
        "the mesh is too large for Java's heap of "
            + heap / MEGABYTE
            + " MB: reading alone takes "
            + needed / MEGABYTE
            + " MB or more. Raise the heap, as in POREBOUND_JAVA_OPTS=-Xmx"
            + (4 * needed / GIGABYTE + 1)
            + "g");
  }
}
