/** Internal: linear programs whose answers and bounds are checked, not trusted. */
@NullMarked
package org.faciloc.internal.certificate;

import org.jspecify.annotations.NullMarked;
