/** Scenarios drawn from a forecast, and what a sample says about a true mean. */
@NullMarked
package org.faciloc.internal.sampling;

import org.jspecify.annotations.NullMarked;
