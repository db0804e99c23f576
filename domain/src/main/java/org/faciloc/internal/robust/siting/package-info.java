/** Internal: which sites to open against failures, when capacities play no part. */
@NullMarked
package org.faciloc.internal.robust.siting;

import org.jspecify.annotations.NullMarked;
