package org.porebound.io.vtk;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose bytes are made a block at a time. Closing it does nothing. */
abstract class BlockStream extends InputStream {
  private byte[] block = {};
  private int position;
  private int length;
  private boolean ended;

  /** Fills a {@link #block}, which may be empty, or returns false at the end. */
  abstract boolean nextBlock() throws IOException;

  /** Returns the array in whose start the next block of this length is to be put. */
  final byte[] block(int size) {
    if (block.length < size) {
      block = new byte[size];
    }
    position = 0;
    length = size;
    return block;
  }

  /** Shortens the block that is being filled. */
  final void truncate(int size) {
    length = size;
  }

  @Override
  public final int read() throws IOException {
    return hasBytes() ? Byte.toUnsignedInt(block[position++]) : -1;
  }

  @Override
  public final int read(byte[] target, int offset, int wanted) throws IOException {
    if (wanted == 0) {
      return 0;
    }
    if (!hasBytes()) {
      return -1;
    }
    int count = Math.min(wanted, length - position);
    System.arraycopy(block, position, target, offset, count);
    position += count;
    return count;
  }

  private boolean hasBytes() throws IOException {
    while (position == length && !ended) {
      ended = !nextBlock();
    }
    return position < length;
  }
}
