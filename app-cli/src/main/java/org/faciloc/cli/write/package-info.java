/** What the writers share. */
@NullMarked
package org.faciloc.cli.write;

import org.jspecify.annotations.NullMarked;
