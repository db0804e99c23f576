/** Dynamic programming across a single stage whose sites and clients lie in a narrow band. */
@NullMarked
package org.faciloc.internal.staged.frontier;

import org.jspecify.annotations.NullMarked;
