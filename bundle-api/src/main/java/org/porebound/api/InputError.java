package org.porebound.api;

/** One fault in a user's input: where it is, and what was expected. Immutable. */
public final class InputError {
  private final String file;
  private final int line;
  private final String key;
  private final String message;

  private InputError(String file, int line, String key, String message) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.message = message;
  }

  /** Returns a fault with no place yet. The message says what was found and what was expected. */
  public static InputError of(String message) {
    return new InputError("", 0, "", message);
  }

  /** Returns this fault placed in a file. Lines count from 1; 0 means the file as a whole. */
  public InputError in(String file, int line) {
    return new InputError(file, line, key, message);
  }

  /** Returns this fault tied to a dotted key, such as {@code rock.porosity}. */
  public InputError forKey(String key) {
    return new InputError(file, line, key, message);
  }

  /** Returns the file, or an empty string. */
  public String file() {
    return file;
  }

  /** Returns the line, or 0. */
  public int line() {
    return line;
  }

  /** Returns the dotted key, or an empty string. */
  public String key() {
    return key;
  }

  /** Returns the message without its place. */
  public String message() {
    return message;
  }

  /** Returns {@code file:line: key: message}, less the parts that are unknown. */
  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
    return place + (key.isEmpty() ? "" : key + ": ") + message;
  }
}
