package org.porebound.sim.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Keeps other runs out of a folder, in this process or another. It ends with the process. */
final class FolderLock implements Closeable {
  /** Closing a second channel to a locked file would, on POSIX systems, release the lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock in an existing directory, unless another run holds it. */
  static Optional<FolderLock> take(Path directory, Consumer<String> warnings) throws IOException {
    Path file = directory.toRealPath().resolve("lock");
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException unwritable) {
      HELD.remove(file);
      throw unwritable;
    }
    if (lock.acquire(warnings)) {
      return Optional.of(lock);
    }
    lock.close();
    return Optional.empty();
  }

  private boolean acquire(Consumer<String> warnings) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherContainer) {
      return false;
    } catch (IOException noLocks) {
      warnings.accept(
          "cannot lock " + file + " (" + noLocks.getMessage() + "); start no second run there");
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
