/** Reads files of numbers: plain rows, Eclipse keywords and SPE10. */
@NullMarked
package org.porebound.io.grid;

import org.jspecify.annotations.NullMarked;
