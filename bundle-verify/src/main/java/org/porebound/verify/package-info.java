/** Convergence studies. They use the public API alone, so they can serve as models for others. */
@NullMarked
package org.porebound.verify;

import org.jspecify.annotations.NullMarked;
