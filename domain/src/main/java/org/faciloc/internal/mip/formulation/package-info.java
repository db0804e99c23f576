/** Internal: the textbook model of each kind of uncertainty, and the way back to a plan. */
@NullMarked
package org.faciloc.internal.mip.formulation;

import org.jspecify.annotations.NullMarked;
