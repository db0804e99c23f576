/** Internal: which sites to open against failures, when capacities play no part. */
@NullMarked
package org.faciloc.internal.robust.search;

import org.jspecify.annotations.NullMarked;
