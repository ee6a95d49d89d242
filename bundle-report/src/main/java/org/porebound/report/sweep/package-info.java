/** Runs of every combination of some values, and their comparison. */
@NullMarked
package org.porebound.report.sweep;

import org.jspecify.annotations.NullMarked;
