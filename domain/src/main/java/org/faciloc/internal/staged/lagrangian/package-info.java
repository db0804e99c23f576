/** Internal: the Lagrangian relaxation of an instance, split by site. */
@NullMarked
package org.faciloc.internal.staged.lagrangian;

import org.jspecify.annotations.NullMarked;
