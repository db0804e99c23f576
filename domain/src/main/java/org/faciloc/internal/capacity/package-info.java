/** Internal: local search on the true cost of copies, by moving clients. */
@NullMarked
package org.faciloc.internal.capacity;

import org.jspecify.annotations.NullMarked;
