/** Contract tests for extensions. Extend one in your tests, and say which service it is to try. */
@NullMarked
package org.porebound.testkit;

import org.jspecify.annotations.NullMarked;
