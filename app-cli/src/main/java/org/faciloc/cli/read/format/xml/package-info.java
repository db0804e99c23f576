/** Streaming XML, for the formats that are built on it. */
@NullMarked
package org.faciloc.cli.read.format.xml;

import org.jspecify.annotations.NullMarked;
