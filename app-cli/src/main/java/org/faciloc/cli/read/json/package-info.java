/** Instance and plan files, streamed through Jackson. */
@NullMarked
package org.faciloc.cli.read.json;

import org.jspecify.annotations.NullMarked;
