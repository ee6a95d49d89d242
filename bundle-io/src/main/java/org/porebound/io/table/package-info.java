/** Saturation functions from measured tables. */
@NullMarked
package org.porebound.io.table;

import org.jspecify.annotations.NullMarked;
