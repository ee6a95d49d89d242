/** The commands. They reach the product through the API's services alone. */
@NullMarked
package org.porebound.commands;

import org.jspecify.annotations.NullMarked;
