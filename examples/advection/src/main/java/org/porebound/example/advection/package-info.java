/** A small advection solver that borrows Porebound's limiters and nothing else. */
@NullMarked
package org.porebound.example.advection;

import org.jspecify.annotations.NullMarked;
