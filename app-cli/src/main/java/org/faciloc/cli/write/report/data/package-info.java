/** The plans of a report as the JSON that its script draws. */
@NullMarked
package org.faciloc.cli.write.report.data;

import org.jspecify.annotations.NullMarked;
