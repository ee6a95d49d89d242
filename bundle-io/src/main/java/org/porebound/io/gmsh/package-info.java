/** Reads Gmsh's MSH files, versions 2.2, 4.0 and 4.1, as text or binary. */
@NullMarked
package org.porebound.io.gmsh;

import org.jspecify.annotations.NullMarked;
