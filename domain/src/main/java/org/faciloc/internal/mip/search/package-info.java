/** Internal: solves a program on any back end, checking what the engine answers. */
@NullMarked
package org.faciloc.internal.mip.search;

import org.jspecify.annotations.NullMarked;
