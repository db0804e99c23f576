/** What is decided, and what it costs. */
@NullMarked
package org.faciloc.plan;

import org.jspecify.annotations.NullMarked;
