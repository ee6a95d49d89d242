/** What the limiters have in common. Each bundle holds a private copy. */
@NullMarked
package org.porebound.limiter.common;

import org.jspecify.annotations.NullMarked;
