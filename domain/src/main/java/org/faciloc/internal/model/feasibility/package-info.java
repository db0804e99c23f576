/** Internal: why a problem has no plan, and what would mend it. */
@NullMarked
package org.faciloc.internal.model.feasibility;

import org.jspecify.annotations.NullMarked;
