/** Coordinate systems, and the shapes that stand for places. */
@NullMarked
package org.faciloc.cli.read.geo;

import org.jspecify.annotations.NullMarked;
