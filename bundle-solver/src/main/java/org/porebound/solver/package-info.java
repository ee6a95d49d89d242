/** Newton's method, and the direct linear solver. */
@NullMarked
package org.porebound.solver;

import org.jspecify.annotations.NullMarked;
