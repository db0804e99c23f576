/** Sites that fail by chance, on the framework's ascent, tree and site selection. */
@NullMarked
package org.faciloc.internal.reliable;

import org.jspecify.annotations.NullMarked;
