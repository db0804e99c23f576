/** Internal: the exact worst failure of ranked clients. */
@NullMarked
package org.faciloc.internal.robust.worstcase;

import org.jspecify.annotations.NullMarked;
