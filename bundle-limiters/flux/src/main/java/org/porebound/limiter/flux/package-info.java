/** The {@code flux} limiter. */
@NullMarked
package org.porebound.limiter.flux;

import org.jspecify.annotations.NullMarked;
