/** Formulas of place and time. */
@NullMarked
package org.porebound.io.formula;

import org.jspecify.annotations.NullMarked;
