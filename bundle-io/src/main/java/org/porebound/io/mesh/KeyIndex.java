package org.porebound.io.mesh;

import java.util.Arrays;

/** Numbers keys from 0 as they are added, and finds the entries of a key in constant time. */
public final class KeyIndex {
  /** Stands for no entry. */
  public static final int NONE = -1;

  private long[] keys = new long[0];
  private int[] earlier = new int[0];
  private int[] latest = {NONE};
  private int size;

  /** Scrambles a value, so that sums of such make good keys. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  /** Adds an entry and returns its number. A key may have several. */
  public int add(long key) {
    if (size == keys.length) {
      grow();
    }
    keys[size] = key;
    link(size);
    return size++;
  }

  /** Returns the last entry of a key, or {@link #NONE}. */
  public int find(long key) {
    return search(latest[bucket(key)], key);
  }

  /** Returns the entry with the same key before this one, or {@link #NONE}. */
  public int before(int entry) {
    return search(earlier[entry], keys[entry]);
  }

  private int search(int from, long key) {
    int entry = from;
    while (entry != NONE && keys[entry] != key) {
      entry = earlier[entry];
    }
    return entry;
  }

  private void grow() {
    int capacity = Math.max(16, 2 * size);
    keys = Arrays.copyOf(keys, capacity);
    earlier = new int[capacity];
    latest = new int[capacity];
    Arrays.fill(latest, NONE);
    for (int entry = 0; entry < size; entry++) {
      link(entry);
    }
  }

  private void link(int entry) {
    int bucket = bucket(keys[entry]);
    earlier[entry] = latest[bucket];
    latest[bucket] = entry;
  }

  private int bucket(long key) {
    return (int) mix(key) & (latest.length - 1);
  }
}
