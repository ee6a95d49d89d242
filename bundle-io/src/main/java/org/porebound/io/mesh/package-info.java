/** What the mesh readers share: scanning, limits, and the way from a file's elements to a mesh. */
@NullMarked
package org.porebound.io.mesh;

import org.jspecify.annotations.NullMarked;
