/** Internal: local search on a market, by opening and closing facilities. */
@NullMarked
package org.faciloc.internal.search;

import org.jspecify.annotations.NullMarked;
