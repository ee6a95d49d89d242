/** Self-contained HTML pages of one run or several, within a size limit. */
@NullMarked
package org.porebound.report.page;

import org.jspecify.annotations.NullMarked;
