/** Each fact about a result in words, once, for the terminal and the page. */
@NullMarked
package org.faciloc.cli.wording;

import org.jspecify.annotations.NullMarked;
