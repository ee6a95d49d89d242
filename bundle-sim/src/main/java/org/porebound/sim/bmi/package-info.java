/** The Basic Model Interface over a simulation. */
@NullMarked
package org.porebound.sim.bmi;

import org.jspecify.annotations.NullMarked;
