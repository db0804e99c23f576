/** The report: one offline page that gives the answer in words, then a map and charts. */
@NullMarked
package org.faciloc.cli.write.report;

import org.jspecify.annotations.NullMarked;
