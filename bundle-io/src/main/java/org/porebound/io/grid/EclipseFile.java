package org.porebound.io.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.porebound.api.InputException;
import org.porebound.io.text.TextFile;
import org.porebound.io.text.Words;

/**
 * The keywords of an Eclipse include file. A keyword starts a line, and its records follow, each
 * ended by a slash. Only the keywords asked for are read as numbers.
 */
public final class EclipseFile {
  private static final Pattern KEYWORD = Pattern.compile("[A-Za-z][A-Za-z0-9_+-]{0,7}");
  private static final Pattern KNOWN_KEYWORD =
      Pattern.compile(
          "(?im)^\\h*+(PERM[XYZ]|PORO|SWOF|SGOF|SWFN|SWAT|PRESSURE|NTG|SPECGRID|DIMENS)"
              + "\\h*+($|--|[-+.\\d][^\\n/]*+/)");
  private static final Pattern SLASH_LINE =
      Pattern.compile("(?m)^[-+*.,\\deEdD\\h]*+/(?!/)|\\d\\h*+/\\h*+$");

  // The records of these name other keywords, and an empty record ends them.
  private static final Set<String> OPERATIONS =
      Set.of(
          "COPY",
          "MULTIPLY",
          "ADD",
          "EQUALS",
          "MINVALUE",
          "MAXVALUE",
          "OPERATE",
          "OPERATER",
          "COPYREG",
          "MULTIREG",
          "ADDREG",
          "EQUALREG",
          "COPYBOX");
  private static final Set<String> WHOLE_ARRAY_OPERATIONS = Set.of("COPY", "MULTIPLY", "ADD");
  private static final Set<String> SIZES = Set.of("SPECGRID", "DIMENS");

  private final TextFile file;
  private final Set<String> wanted;
  private final Map<String, List<Numbers>> records = new LinkedHashMap<>();
  private final List<String> keywords = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private List<String> size = List.of();
  private String keyword = "";
  private boolean inBox;
  private @Nullable Numbers open;

  private EclipseFile(TextFile file, Set<String> wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  /** Tells whether a file has keywords. A column headed PORO, which no slash ends, has none. */
  public static boolean recognises(TextFile file) {
    if (file.text().indexOf('/') < 0) {
      return false;
    }
    Matcher known = KNOWN_KEYWORD.matcher(file.text());
    return known.find() && SLASH_LINE.matcher(file.text()).find(known.start());
  }

  /**
   * Reads the wanted keywords.
   *
   * @throws InputException if one is malformed, or changed in a way that is not supported
   */
  public static EclipseFile read(TextFile file, Set<String> wanted) {
    EclipseFile deck = new EclipseFile(file, wanted);
    Lines.forEachLine(file, deck::line);
    deck.requireClosed(0, "the file ends");
    return deck;
  }

  /** Returns the records of a wanted keyword; none if the file lacks it. */
  public List<Numbers> records(String name) {
    return records.getOrDefault(name, List.of());
  }

  /** Returns the keywords in the file. */
  public List<String> keywords() {
    return keywords.stream().distinct().toList();
  }

  /** Returns a fault that says which keywords the file has in place of this one. */
  public InputException lacks(String name) {
    return file.fault(
        0, "has no values for " + name + "; its keywords: " + Words.quoteAll(keywords()));
  }

  /** Returns the numbers of cells that SPECGRID or DIMENS gives. */
  Optional<int[]> size() {
    return size.size() >= 3 && size.stream().limit(3).allMatch(n -> n.matches("[1-9]\\d{0,7}"))
        ? Optional.of(size.stream().limit(3).mapToInt(Integer::parseInt).toArray())
        : Optional.empty();
  }

  private void line(String line, int number) {
    int slash = line.indexOf('/');
    List<String> fields = Lines.split(slash < 0 ? line : line.substring(0, slash), ',');
    boolean named =
        !fields.isEmpty()
            && !OPERATIONS.contains(keyword)
            && KEYWORD.matcher(fields.get(0)).matches()
            && (open == null || fields.size() == 1);
    if (named) {
      start(fields.get(0).toUpperCase(Locale.ROOT), number);
    }
    for (String field : fields.subList(named ? 1 : 0, fields.size())) {
      add(field, number);
    }
    if (slash >= 0) {
      endRecord(number);
    }
  }

  private void start(String name, int line) {
    requireClosed(line, Words.quote(name) + " follows");
    keyword = name;
    keywords.add(name);
    words.clear();
    inBox = name.equals("BOX") || (inBox && !name.equals("ENDBOX"));
    if (name.equals("INCLUDE")) {
      throw file.fault(line, "INCLUDE is not followed; name the file that holds the values");
    }
    if (wanted.contains(name)) {
      if (inBox) {
        throw file.fault(line, name + " is set within a BOX; expected values for the whole grid");
      }
      // As in Eclipse, the last of two equal keywords holds.
      records.put(name, new ArrayList<>());
    }
  }

  private void add(String field, int line) {
    if (wanted.contains(keyword)) {
      if (open == null) {
        open = new Numbers(file);
      }
      open.add(field, line);
    } else if (OPERATIONS.contains(keyword) || SIZES.contains(keyword)) {
      words.add(field.toUpperCase(Locale.ROOT));
    }
  }

  private void endRecord(int line) {
    if (open != null) {
      records.computeIfAbsent(keyword, name -> new ArrayList<>()).add(open);
      open = null;
    } else if (SIZES.contains(keyword)) {
      size = List.copyOf(words);
    } else if (OPERATIONS.contains(keyword)) {
      if (words.isEmpty()) {
        keyword = "";
      } else {
        operate(line);
      }
    }
    words.clear();
  }

  private void operate(int line) {
    boolean copies = keyword.startsWith("COPY") && !keyword.equals("COPYBOX");
    String target = words.get(copies && words.size() > 1 ? 1 : 0);
    if (!wanted.contains(target)) {
      return;
    }
    boolean whole =
        !inBox && words.size() > 1 && words.stream().skip(2).allMatch(w -> w.endsWith("*"));
    List<Numbers> source = records(words.get(0));
    double operand = copies || !whole ? 0 : Numbers.parse(words.get(1));
    if (!WHOLE_ARRAY_OPERATIONS.contains(keyword)
        || !whole
        || source.isEmpty()
        || !Double.isFinite(operand)) {
      throw file.fault(
          line,
          keyword
              + " changes "
              + target
              + " in a way that is not supported; only COPY, MULTIPLY and ADD of whole arrays are."
              + " Export the final values");
    }
    boolean multiplies = keyword.equals("MULTIPLY");
    Numbers result = source.get(0).map(value -> multiplies ? value * operand : value + operand);
    records.put(target, new ArrayList<>(List.of(result)));
  }

  private void requireClosed(int line, String event) {
    if (open != null) {
      throw file.fault(
          line,
          event
              + " after "
              + Words.count(open.count(), "value")
              + " of "
              + keyword
              + ", with no / to end them");
    }
  }
}
