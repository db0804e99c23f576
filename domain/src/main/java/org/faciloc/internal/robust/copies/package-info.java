/** Internal: rankings and copies against failures, when sites have capacities. */
@NullMarked
package org.faciloc.internal.robust.copies;

import org.jspecify.annotations.NullMarked;
