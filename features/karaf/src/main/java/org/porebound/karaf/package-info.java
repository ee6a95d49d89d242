/** Porebound's commands in the shell of Apache Karaf. */
@NullMarked
package org.porebound.karaf;

import org.jspecify.annotations.NullMarked;
