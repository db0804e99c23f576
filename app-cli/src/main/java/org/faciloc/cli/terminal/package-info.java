/** The terminal: safe text, figures and columns, the log, progress and Ctrl-C. */
@NullMarked
package org.faciloc.cli.terminal;

import org.jspecify.annotations.NullMarked;
