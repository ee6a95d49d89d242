/** Times whole runs beside their peers, and the kernels on their own. */
@NullMarked
package org.porebound.benchmarks;

import org.jspecify.annotations.NullMarked;
