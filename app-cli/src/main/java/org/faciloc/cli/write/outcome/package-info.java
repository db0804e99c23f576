/** Each kind of answer, with its summary, JSON, report and export. */
@NullMarked
package org.faciloc.cli.write.outcome;

import org.jspecify.annotations.NullMarked;
