/** Checks that hold an LP engine to its limit and its answers to the model. Internal. */
@NullMarked
package org.faciloc.internal.lpcheck;

import org.jspecify.annotations.NullMarked;
