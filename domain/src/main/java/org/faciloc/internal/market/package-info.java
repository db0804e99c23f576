/** Internal: the models without failures as one shape, which all their kernels share. */
@NullMarked
package org.faciloc.internal.market;

import org.jspecify.annotations.NullMarked;
