/** The faciloc command's entry point. */
@NullMarked
package org.faciloc.cli;

import org.jspecify.annotations.NullMarked;
