/** Internal: the exact cost of a plan, one costing per kind of uncertainty. */
@NullMarked
package org.faciloc.internal.model.costing;

import org.jspecify.annotations.NullMarked;
