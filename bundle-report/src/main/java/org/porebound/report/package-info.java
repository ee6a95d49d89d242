/** The result writer that makes {@code report.html}. */
@NullMarked
package org.porebound.report;

import org.jspecify.annotations.NullMarked;
