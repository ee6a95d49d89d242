/** Tests of each way to install Porebound, against the real thing and with no network. */
@NullMarked
package org.porebound.installation;

import org.jspecify.annotations.NullMarked;
