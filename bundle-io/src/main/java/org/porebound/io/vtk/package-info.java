/** Reads meshes from VTK files, in the XML and the legacy format. */
@NullMarked
package org.porebound.io.vtk;

import org.jspecify.annotations.NullMarked;
