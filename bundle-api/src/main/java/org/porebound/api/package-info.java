/** What every service shares: names, settings, input errors and the context of a run. */
@Export
@Version("1.0.0")
@NullMarked
package org.porebound.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
