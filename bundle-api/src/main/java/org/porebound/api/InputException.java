package org.porebound.api;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message lists every fault found, one to a line. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient List<InputError> errors;

  /** Reports several faults at once. */
  public InputException(List<InputError> errors) {
    super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  /** Reports one fault. */
  public InputException(InputError error) {
    this(List.of(error));
  }

  /** Reports one fault of a key, in input that came from no file. */
  public InputException(String key, String message) {
    this(InputError.of(message).forKey(key));
  }

  /** Returns the faults, in the order found. */
  public List<InputError> errors() {
    return errors;
  }
}
