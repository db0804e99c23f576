/** Internal: rankings and copies against failures, when sites have capacities. */
@NullMarked
package org.faciloc.internal.robust.assignment;

import org.jspecify.annotations.NullMarked;
