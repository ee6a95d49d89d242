/** GMRES with a smoother on the discontinuous unknowns and a continuous coarse correction. */
@NullMarked
package org.porebound.solver.twolevel;

import org.jspecify.annotations.NullMarked;
