/**
 * Archives, and the formats that are known only to be refused. The others are in the packages
 * below.
 */
@NullMarked
package org.faciloc.cli.read.format;

import org.jspecify.annotations.NullMarked;
