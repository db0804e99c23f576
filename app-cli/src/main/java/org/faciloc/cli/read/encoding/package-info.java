/** Turns the bytes of a file into text, however the file was saved. */
@NullMarked
package org.faciloc.cli.read.encoding;

import org.jspecify.annotations.NullMarked;
