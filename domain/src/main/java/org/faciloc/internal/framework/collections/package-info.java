/** Sorting, sets and lists on primitive arrays. */
@NullMarked
package org.faciloc.internal.framework.collections;

import org.jspecify.annotations.NullMarked;
