/** Tests of the command line, the plugins folder and the bundles' conduct. */
@NullMarked
package org.porebound.acceptance.platform;

import org.jspecify.annotations.NullMarked;
