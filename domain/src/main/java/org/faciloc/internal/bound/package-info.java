/** Internal: Lagrangian ascent and tree search, shared by all models. */
@NullMarked
package org.faciloc.internal.bound;

import org.jspecify.annotations.NullMarked;
