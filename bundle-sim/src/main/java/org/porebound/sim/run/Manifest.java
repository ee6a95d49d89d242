package org.porebound.sim.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The names of the files that runs have written in a folder. A name is appended each time, before
 * its file appears, so the list is complete whenever the process dies.
 */
final class Manifest implements Closeable {
  private final Set<String> names = new LinkedHashSet<>();
  private final RandomAccessFile file;

  Manifest(Path path) throws IOException {
    byte[] bytes = Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().forEach(this::moveToEnd);
    file = new RandomAccessFile(path.toFile(), "rw");
    file.setLength(whole);
    file.seek(whole);
  }

  boolean contains(String name) {
    return names.contains(name);
  }

  /** Returns the names, the one written last first. */
  List<String> newestFirst() {
    List<String> list = new ArrayList<>(names);
    Collections.reverse(list);
    return list;
  }

  void add(String name) throws IOException {
    file.write((name + "\n").getBytes(StandardCharsets.UTF_8));
    moveToEnd(name);
  }

  void clear() throws IOException {
    file.setLength(0);
    names.clear();
  }

  void sync() throws IOException {
    file.getFD().sync();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void moveToEnd(String name) {
    names.remove(name);
    names.add(name);
  }
}
