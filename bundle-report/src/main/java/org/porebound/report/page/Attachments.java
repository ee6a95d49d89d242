package org.porebound.report.page;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** The binary files that a page carries, each in an element that scripts decode on demand. */
final class Attachments {
  /** What a file costs beyond its own bytes: its element, its padding and the mention of it. */
  static final int OVERHEAD = 64;

  private static final byte[] OPEN =
      "<script type=\"text/plain\" class=\"file\">".getBytes(US_ASCII);
  private static final byte[] CLOSE = "</script>\n".getBytes(US_ASCII);

  private final List<Path> files = new ArrayList<>();

  /** Adds a file, and returns its number. */
  int add(Path file) {
    files.add(file);
    return files.size() - 1;
  }

  /** Adds a file unless one with the same bytes is there, and returns the number of either. */
  int addOnce(Path file) throws IOException {
    int twin = numberOfTwin(file);
    return twin < 0 ? add(file) : twin;
  }

  /** Returns the bytes that {@link #addOnce} would take. */
  long costOnce(Path file) throws IOException {
    return OVERHEAD + (numberOfTwin(file) < 0 ? Files.size(file) : 0);
  }

  private int numberOfTwin(Path file) throws IOException {
    for (int number = 0; number < files.size(); number++) {
      if (Files.mismatch(files.get(number), file) < 0) {
        return number;
      }
    }
    return -1;
  }

  /** Writes the files, with one in memory at a time. */
  void writeTo(OutputStream out) throws IOException {
    for (Path file : files) {
      out.write(OPEN);
      out.write(Base64.getEncoder().encode(Files.readAllBytes(file)));
      out.write(CLOSE);
    }
  }
}
