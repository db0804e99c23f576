/** Internal: local search on an instance, by opening and closing facilities. */
@NullMarked
package org.faciloc.internal.staged.search;

import org.jspecify.annotations.NullMarked;
