/** Results against exact solutions, published figures and symmetries. */
@NullMarked
package org.porebound.acceptance.verification;

import org.jspecify.annotations.NullMarked;
