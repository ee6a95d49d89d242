package org.porebound.baseline;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * bnd's model of an API, as text, and bnd's judgement of changes to it. A line is indented by its
 * depth. It holds an element's kind, what adding it and what removing it would mean, and its name.
 */
final class Baseline {
  private Baseline() {}

  /** Returns the model of the packages that the classes in a folder export. */
  static List<String> of(Path classes) throws Exception {
    try (Builder builder = new Builder()) {
      builder.addClasspath(classes.toFile());
      builder.setProperty("-includepackage", "*");
      List<String> lines = new ArrayList<>();
      write(new DiffPluginImpl().tree(builder.build()).get("<api>").serialize(), 0, lines);
      return lines;
    }
  }

  /** Returns each change that would break a program or plugin built against the older API. */
  static List<String> breaks(List<String> older, List<String> newer) throws Exception {
    List<String> breaks = new ArrayList<>();
    collect(parse(newer).diff(parse(older)), "", breaks);
    return breaks;
  }

  private static void collect(Diff diff, String place, List<String> breaks) {
    for (Diff child : diff.getChildren()) {
      String name = place + child.getName();
      if (child.getDelta() == Delta.ADDED) {
        if (child.getNewer().ifAdded() == Delta.MAJOR) {
          breaks.add(name + ": added");
        }
      } else if (child.getDelta() == Delta.REMOVED) {
        // bnd lets a constant change, but plugins have its old value compiled in.
        if (child.getOlder().ifRemoved() == Delta.MAJOR || child.getType() == Type.CONSTANT) {
          breaks.add(name + ": removed");
        }
      } else {
        collect(child, name + " ", breaks);
      }
    }
  }

  private static void write(Tree.Data node, int depth, List<String> lines) {
    lines.add(" ".repeat(depth) + node.type + " " + node.add + " " + node.rem + " " + node.name);
    for (Tree.Data child : node.children) {
      write(child, depth + 1, lines);
    }
  }

  private static Tree parse(List<String> lines) throws Exception {
    return new DiffPluginImpl().deserialize(read(new ArrayDeque<>(lines), 0));
  }

  private static Tree.Data read(Deque<String> lines, int depth) {
    String[] words = lines.pop().substring(depth).split(" ", 4);
    Tree.Data node = new Tree.Data();
    node.type = Type.valueOf(words[0]);
    node.add = Delta.valueOf(words[1]);
    node.rem = Delta.valueOf(words[2]);
    node.name = words[3];
    List<Tree.Data> children = new ArrayList<>();
    while (!lines.isEmpty() && lines.peek().startsWith(" ".repeat(depth + 1))) {
      children.add(read(lines, depth + 1));
    }
    node.children = children.toArray(Tree.Data[]::new);
    return node;
  }
}
