/** The plans of a report as the JSON that its script draws. */
@NullMarked
package org.faciloc.cli.report.data;

import org.jspecify.annotations.NullMarked;
