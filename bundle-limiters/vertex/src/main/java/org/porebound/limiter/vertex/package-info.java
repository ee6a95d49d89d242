/** The {@code vertex} limiter. */
@NullMarked
package org.porebound.limiter.vertex;

import org.jspecify.annotations.NullMarked;
