/** The {@code scaling} limiter. */
@NullMarked
package org.porebound.limiter.scaling;

import org.jspecify.annotations.NullMarked;
