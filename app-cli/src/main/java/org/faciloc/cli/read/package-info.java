/** Opens an input and hands it to the reader of its format. */
@NullMarked
package org.faciloc.cli.read;

import org.jspecify.annotations.NullMarked;
