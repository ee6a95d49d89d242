/** The {@code barth-jespersen} limiter. */
@NullMarked
package org.porebound.limiter.barthjespersen;

import org.jspecify.annotations.NullMarked;
