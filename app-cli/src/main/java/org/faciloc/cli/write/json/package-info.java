/** Instance, plan and comparison files, written through Jackson. */
@NullMarked
package org.faciloc.cli.write.json;

import org.jspecify.annotations.NullMarked;
