/**
 * Internal: the paper's six theorems. {@code PaperChain} puts the lemmas of {@code
 * org.faciloc.reduction} around Theorem 1 (Section 4) or Theorem 4 (Section 5).
 */
@NullMarked
package org.faciloc.internal.paper.chain;

import org.jspecify.annotations.NullMarked;
