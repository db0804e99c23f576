/** Finds a table's header, says which column holds what, and reads its cells. */
@NullMarked
package org.faciloc.cli.read.table.column;

import org.jspecify.annotations.NullMarked;
