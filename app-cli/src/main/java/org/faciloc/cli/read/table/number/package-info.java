/** Numbers as people write them, with separators, signs and units. */
@NullMarked
package org.faciloc.cli.read.table.number;

import org.jspecify.annotations.NullMarked;
