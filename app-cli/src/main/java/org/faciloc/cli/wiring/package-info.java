/** Assembles the application with Guice. */
@NullMarked
package org.faciloc.cli.wiring;

import org.jspecify.annotations.NullMarked;
