/** Maximal covering and set covering, on the pairs within reach alone. */
@NullMarked
package org.faciloc.internal.covering;

import org.jspecify.annotations.NullMarked;
