/** Internal: the paper's reductions, and the chains that join them to its algorithms. */
@NullMarked
package org.faciloc.internal.paper.chain;

import org.jspecify.annotations.NullMarked;
