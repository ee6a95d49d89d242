/** The writers of result files: VTK frames, CSV tables and the JSON summary. */
@NullMarked
package org.porebound.io.results;

import org.jspecify.annotations.NullMarked;
