package org.porebound.dg.terms;

/** The terms by which the phases move between nodes: all that held and solved slopes differ in. */
public sealed interface Flow permits LinearFlow, MeanFlow {
  /** Takes what it needs of the start of a step, while the state is still that. */
  void beginStep(Durations durations);

  /** Evaluates what faces read of some cells. All cells come before any {@link #add}. */
  void update(int from, int to, boolean withJacobian);

  /** Adds the terms, and the mass that is stored, to the rows of one chunk of cells. */
  void add(int from, int to, CellRows rows);
}
