/** Finds the LP back ends, built in or plugged in, and picks one for a run. */
@NullMarked
package org.faciloc.cli.wiring.backends;

import org.jspecify.annotations.NullMarked;
