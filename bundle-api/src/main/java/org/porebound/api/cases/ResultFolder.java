package org.porebound.api.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The folder of a run. It remembers the files written, and a new run replaces only those. */
@ProviderType
public interface ResultFolder {
  /** Returns the folder, for reading. */
  Path path();

  /**
   * Writes a file whole or not at all, in place of an earlier one of ours.
   *
   * @param name relative to the folder, with {@code /} between folders, which are made if need be
   */
  void replace(String name, Content content) throws IOException;

  /** The bytes of a file. */
  @ConsumerType
  @FunctionalInterface
  interface Content {
    /** Writes them to a buffered stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
  }
}
