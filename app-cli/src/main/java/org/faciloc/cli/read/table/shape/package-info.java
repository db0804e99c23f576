/** Reads each shape of table: places, pair lists, matrices, edges, scenarios and periods. */
@NullMarked
package org.faciloc.cli.read.table.shape;

import org.jspecify.annotations.NullMarked;
