/** What a plan means on the ground: each site's load and each client's journey. */
@NullMarked
package org.faciloc.cli.flow;

import org.jspecify.annotations.NullMarked;
