/** The volume algorithm, which raises the bound of any Lagrangian relaxation. */
@NullMarked
package org.faciloc.internal.framework.volume;

import org.jspecify.annotations.NullMarked;
