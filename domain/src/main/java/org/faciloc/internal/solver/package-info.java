/** Internal: the default and the exact solver for the models without failures. */
@NullMarked
package org.faciloc.internal.solver;

import org.jspecify.annotations.NullMarked;
