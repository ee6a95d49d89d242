/** Fields in the compact form that pages draw, kept in the result folder. */
@NullMarked
package org.porebound.report.maps;

import org.jspecify.annotations.NullMarked;
