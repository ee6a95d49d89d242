/** The {@code vertex-smooth} limiter. */
@NullMarked
package org.porebound.limiter.vertexsmooth;

import org.jspecify.annotations.NullMarked;
