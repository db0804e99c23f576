/** Writes a problem's textbook MIP in the file formats that integer solvers read. */
@NullMarked
package org.faciloc.cli.write.model;

import org.jspecify.annotations.NullMarked;
