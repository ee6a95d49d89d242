/** The case reader together with the services that the product ships. */
@NullMarked
package org.porebound.acceptance.casefile;

import org.jspecify.annotations.NullMarked;
