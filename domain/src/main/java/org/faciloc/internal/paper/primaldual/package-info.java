/**
 * Internal: Section 4 and Theorem 1 of the paper: the 1.86 algorithm for dynamic facility location,
 * and its bounds.
 */
@NullMarked
package org.faciloc.internal.paper.primaldual;

import org.jspecify.annotations.NullMarked;
