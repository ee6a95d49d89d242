/** The porebound program: the commands on an embedded Felix. */
@NullMarked
package org.porebound.launcher;

import org.jspecify.annotations.NullMarked;
