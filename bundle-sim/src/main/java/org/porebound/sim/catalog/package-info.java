/** The catalog of the extension services in the container. */
@NullMarked
package org.porebound.sim.catalog;

import org.jspecify.annotations.NullMarked;
