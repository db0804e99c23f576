/** Results in plain words, for the terminal. */
@NullMarked
package org.faciloc.cli.summary;

import org.jspecify.annotations.NullMarked;
