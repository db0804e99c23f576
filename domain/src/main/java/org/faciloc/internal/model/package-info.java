/** Internal: a problem as flat arrays, which is what the kernels read. */
@NullMarked
package org.faciloc.internal.model;

import org.jspecify.annotations.NullMarked;
