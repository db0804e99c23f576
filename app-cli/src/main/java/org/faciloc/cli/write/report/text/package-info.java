/** The parts of a report that read without a script: words, key figures and bars. */
@NullMarked
package org.faciloc.cli.write.report.text;

import org.jspecify.annotations.NullMarked;
