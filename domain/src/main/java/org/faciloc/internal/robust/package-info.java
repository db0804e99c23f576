/** Internal: near-optimal plans and bounds when sites can fail. */
@NullMarked
package org.faciloc.internal.robust;

import org.jspecify.annotations.NullMarked;
