/** Internal: the deadline, threads and running score of one solve. */
@NullMarked
package org.faciloc.internal.framework.run;

import org.jspecify.annotations.NullMarked;
