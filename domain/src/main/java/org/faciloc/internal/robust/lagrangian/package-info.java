/** The Lagrangian bound on sets of sites against failures. */
@NullMarked
package org.faciloc.internal.robust.lagrangian;

import org.jspecify.annotations.NullMarked;
