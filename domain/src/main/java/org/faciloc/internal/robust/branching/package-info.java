/** Internal: lower bounds and proofs of optimality against failures. */
@NullMarked
package org.faciloc.internal.robust.branching;

import org.jspecify.annotations.NullMarked;
