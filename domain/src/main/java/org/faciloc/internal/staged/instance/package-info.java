/** Internal: the models without failures as one shape, which all their kernels share. */
@NullMarked
package org.faciloc.internal.staged.instance;

import org.jspecify.annotations.NullMarked;
