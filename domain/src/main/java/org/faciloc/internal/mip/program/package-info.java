/** Internal: a mixed-integer program with named variables and rows, in the problem's units. */
@NullMarked
package org.faciloc.internal.mip.program;

import org.jspecify.annotations.NullMarked;
