package org.porebound.sim;

/** Whoever runs a simulation: it hears what happens, and can call a halt. */
public interface Supervisor {
  /** Hears a warning. */
  void warning(String message);

  /** Hears that the limiters have changed. */
  default void event(String message) {
    warning(message);
  }

  /** Is asked several times in each step; true cancels it. */
  default boolean wantsStop() {
    return false;
  }
}
