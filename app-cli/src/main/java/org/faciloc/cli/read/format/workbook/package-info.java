/** Workbooks: XLSX, XLS and OpenDocument. */
@NullMarked
package org.faciloc.cli.read.format.workbook;

import org.jspecify.annotations.NullMarked;
