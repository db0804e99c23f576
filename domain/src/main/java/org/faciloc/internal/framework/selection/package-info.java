/** The choice among sites within their limits, which both engines share. */
@NullMarked
package org.faciloc.internal.framework.selection;

import org.jspecify.annotations.NullMarked;
