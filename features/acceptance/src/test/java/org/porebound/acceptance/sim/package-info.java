/** Stepping, resuming, hosting and swapping, with the real services. */
@NullMarked
package org.porebound.acceptance.sim;

import org.jspecify.annotations.NullMarked;
