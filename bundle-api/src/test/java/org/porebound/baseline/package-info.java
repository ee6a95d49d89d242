/** Checks of the API as a whole: that it keeps its promises, and is documented. */
@NullMarked
package org.porebound.baseline;

import org.jspecify.annotations.NullMarked;
