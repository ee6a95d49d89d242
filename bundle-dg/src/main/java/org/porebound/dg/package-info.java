/** The fully implicit discontinuous Galerkin scheme, piecewise linear on triangles. */
@NullMarked
package org.porebound.dg;

import org.jspecify.annotations.NullMarked;
