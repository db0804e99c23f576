/** The text files of the OR-Library and UflLib benchmarks. */
@NullMarked
package org.faciloc.cli.read.benchmark;

import org.jspecify.annotations.NullMarked;
