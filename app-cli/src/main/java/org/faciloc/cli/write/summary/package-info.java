/** Results in plain words, for the terminal. */
@NullMarked
package org.faciloc.cli.write.summary;

import org.jspecify.annotations.NullMarked;
