/** Instance, plan and comparison files, streamed through Jackson. */
@NullMarked
package org.faciloc.cli.json;

import org.jspecify.annotations.NullMarked;
