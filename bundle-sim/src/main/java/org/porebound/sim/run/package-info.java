/** Runs a case into a result folder: frames, checkpoints and resume. */
@NullMarked
package org.porebound.sim.run;

import org.jspecify.annotations.NullMarked;
