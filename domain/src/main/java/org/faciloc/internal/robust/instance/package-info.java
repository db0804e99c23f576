/** A problem with failures, as its kernels read it. */
@NullMarked
package org.faciloc.internal.robust.instance;

import org.jspecify.annotations.NullMarked;
