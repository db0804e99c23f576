/** Finds the tables that the user means and reads them into a draft instance. */
@NullMarked
package org.faciloc.cli.read.table;

import org.jspecify.annotations.NullMarked;
