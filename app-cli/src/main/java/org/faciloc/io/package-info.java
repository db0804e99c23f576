/** Reads any input into a problem, and writes results, exports and reports. */
@NullMarked
package org.faciloc.io;

import org.jspecify.annotations.NullMarked;
