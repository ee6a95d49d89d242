/** Sparse LU by nested dissection and dense fronts. */
@NullMarked
package org.porebound.solver.sparse;

import org.jspecify.annotations.NullMarked;
