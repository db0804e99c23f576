/** Rows of text cells from CSV files, workbooks and GeoJSON, with no meaning attached yet. */
@NullMarked
package org.faciloc.cli.read.table.grid;

import org.jspecify.annotations.NullMarked;
