/** The commands, their options and their exit codes. */
@NullMarked
package org.faciloc.cli.command;

import org.jspecify.annotations.NullMarked;
