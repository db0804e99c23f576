/**
 * Internal: Section 5, Lemma 5 and Theorem 4 of the paper: the LP for failures, and its rounding to
 * within alpha + 4.
 */
@NullMarked
package org.faciloc.internal.paper.rounding;

import org.jspecify.annotations.NullMarked;
