package org.porebound.io.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.porebound.io.text.Words;

/**
 * The nodes of a file, and its lines, triangles and quadrangles by their corners, each with its
 * place in the file. Both are numbered from 0 as they are added.
 */
public final class Elements {
  /** Fills the corners that a line or a triangle does not have. */
  public static final int NO_NODE = -1;

  // What each takes at the peak of reading, its share of the finished mesh included.
  private static final int BYTES_A_NODE = 64;
  private static final int BYTES_AN_ELEMENT = 160;

  private final MeshInput input;
  private final String noun;
  private double[] coordinates = new double[0];
  private int nodeCount;
  private int[] corners = new int[0];
  private long[] labels = new long[0];
  private int[] lines = new int[0];
  private int count;
  private int higherOrder;

  /** Starts with none; the noun is the format's word for an element. */
  public Elements(MeshInput input, String noun) {
    this.input = input;
    this.noun = noun;
  }

  /** Makes room for more nodes, if the limits and the heap allow. */
  public void expectNodes(long more, int line) {
    input.require(Limit.NODES, nodeCount + more, line);
    int capacity = grown(coordinates.length / 3, (int) (nodeCount + more));
    input.reserve((long) BYTES_A_NODE * (capacity - coordinates.length / 3));
    if (3 * capacity > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 3 * capacity);
    }
  }

  /** Makes room for more elements, if the limits and the heap allow. */
  public void expectElements(long more, int line) {
    input.require(Limit.ELEMENTS, count + more, line);
    int capacity = grown(labels.length, (int) (count + more));
    input.reserve((long) BYTES_AN_ELEMENT * (capacity - labels.length));
    if (capacity > labels.length) {
      corners = Arrays.copyOf(corners, 4 * capacity);
      labels = Arrays.copyOf(labels, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
  }

  private static int grown(int capacity, int needed) {
    return needed <= capacity ? capacity : Math.max(needed, capacity + capacity / 4);
  }

  /** Adds a node that was expected. */
  public void addNode(double x, double y, double z) {
    coordinates[3 * nodeCount] = x;
    coordinates[3 * nodeCount + 1] = y;
    coordinates[3 * nodeCount + 2] = z;
    nodeCount++;
  }

  /**
   * Adds an element by the first two, three or four of some nodes, and returns its number.
   *
   * @param label its number in the file
   * @param line its line in the file, or 0
   */
  public int add(int[] nodes, int cornersUsed, long label, int line) {
    if (count == labels.length) {
      expectElements(1, line);
    }
    for (int corner = 0; corner < 4; corner++) {
      corners[4 * count + corner] = corner < cornersUsed ? nodes[corner] : NO_NODE;
    }
    labels[count] = label;
    lines[count] = line;
    return count++;
  }

  /** Records that a cell had more nodes than its corners. */
  public void noteHigherOrder() {
    higherOrder++;
  }

  int higherOrderCount() {
    return higherOrder;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public double coordinate(int node, int axis) {
    return coordinates[3 * node + axis];
  }

  public int count() {
    return count;
  }

  /** Returns the node at one of four corners, or {@link #NO_NODE}. */
  public int corner(int element, int corner) {
    return corners[4 * element + corner];
  }

  public int cornerCount(int element) {
    return isLine(element) ? 2 : corner(element, 3) == NO_NODE ? 3 : 4;
  }

  public boolean isLine(int element) {
    return corner(element, 2) == NO_NODE;
  }

  /** Tells whether there is a triangle or a quadrangle. */
  public boolean hasCells() {
    return IntStream.range(0, count).anyMatch(element -> !isLine(element));
  }

  /** Returns an element's number in the file. */
  public long label(int element) {
    return labels[element];
  }

  int line(int element) {
    return lines[element];
  }

  /** Names an element and its corners, as the file has them. */
  String describe(int element) {
    StringBuilder text = new StringBuilder(noun + " " + labels[element] + ", with corners");
    for (int i = 0; i < cornerCount(element); i++) {
      text.append(' ').append(place(corner(element, i)));
    }
    return text.append(',').toString();
  }

  /** Gives a node's coordinates for a message. */
  public String place(int node) {
    return Words.place(coordinate(node, 0), coordinate(node, 1), coordinate(node, 2));
  }
}
