/** The entry point for embedding. */
@NullMarked
package org.faciloc.planner;

import org.jspecify.annotations.NullMarked;
