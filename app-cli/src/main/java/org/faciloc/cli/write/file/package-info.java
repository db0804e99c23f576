/** Files that are written whole or not at all. */
@NullMarked
package org.faciloc.cli.write.file;

import org.jspecify.annotations.NullMarked;
