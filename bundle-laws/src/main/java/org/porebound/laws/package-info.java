/**
 * Analytic relative permeabilities and capillary pressures, and how their ends are made regular.
 */
@NullMarked
package org.porebound.laws;

import org.jspecify.annotations.NullMarked;
