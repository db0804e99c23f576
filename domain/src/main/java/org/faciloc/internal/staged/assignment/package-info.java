/** Internal: local search on the true cost of copies, by moving clients. */
@NullMarked
package org.faciloc.internal.staged.assignment;

import org.jspecify.annotations.NullMarked;
