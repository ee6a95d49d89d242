/** What the tests of the whole product share. */
@NullMarked
package org.porebound.acceptance.support;

import org.jspecify.annotations.NullMarked;
