/** Starts Porebound inside a program that has no OSGi. */
@NullMarked
package org.porebound.embed;

import org.jspecify.annotations.NullMarked;
