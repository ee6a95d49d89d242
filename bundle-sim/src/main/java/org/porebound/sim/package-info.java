/** The simulator: time loop, step control, limiting and the mass ledger. */
@NullMarked
package org.porebound.sim;

import org.jspecify.annotations.NullMarked;
