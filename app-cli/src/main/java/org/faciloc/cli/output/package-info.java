/** Files that are written whole or not at all. */
@NullMarked
package org.faciloc.cli.output;

import org.jspecify.annotations.NullMarked;
