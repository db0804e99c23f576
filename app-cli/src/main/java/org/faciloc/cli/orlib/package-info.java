/** The text files of the OR-Library and UflLib benchmarks. */
@NullMarked
package org.faciloc.cli.orlib;

import org.jspecify.annotations.NullMarked;
