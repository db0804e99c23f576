/** Internal: the default and the exact solver for the models without failures. */
@NullMarked
package org.faciloc.internal.staged.branching;

import org.jspecify.annotations.NullMarked;
