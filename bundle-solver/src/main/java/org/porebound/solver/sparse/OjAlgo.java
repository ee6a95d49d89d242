package org.porebound.solver.sparse;

import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.RawStore;

/** The dense work that goes to ojAlgo. Runs that need none of it never load the library. */
public final class OjAlgo {
  static {
    OjAlgoUtils.limitThreadsTo(1);
  }

  private OjAlgo() {}

  /** Stops ojAlgo from starting threads, which would outlive a run and ignore its thread count. */
  public static void keepToCallingThread() {
    // Loading this class has done it.
  }

  /** Returns the product of two matrices that are given by rows. */
  static double[][] multiply(double[][] left, double[][] right) {
    return RawStore.wrap(left).multiply(RawStore.wrap(right)).data;
  }
}
