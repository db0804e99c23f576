/** Numbers as people write them, with separators, signs and units. */
@NullMarked
package org.faciloc.cli.table.number;

import org.jspecify.annotations.NullMarked;
