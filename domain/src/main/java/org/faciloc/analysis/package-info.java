/** What a plan is worth beside its alternatives: the inputs and results of the analyses. */
@NullMarked
package org.faciloc.analysis;

import org.jspecify.annotations.NullMarked;
