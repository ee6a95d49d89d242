/** Reads and validates case files. */
@NullMarked
package org.porebound.io.casefile;

import org.jspecify.annotations.NullMarked;
