/** Internal: the Lagrangian relaxation of a market, split by site. */
@NullMarked
package org.faciloc.internal.lagrange;

import org.jspecify.annotations.NullMarked;
