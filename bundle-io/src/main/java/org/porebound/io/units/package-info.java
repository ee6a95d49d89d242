/** Quantities and units as people type them. */
@NullMarked
package org.porebound.io.units;

import org.jspecify.annotations.NullMarked;
