/** How a solve is asked for, followed and answered. */
@NullMarked
package org.faciloc.solve;

import org.jspecify.annotations.NullMarked;
