/** The planning rules, a class each, and the constraints in which they state themselves. */
@NullMarked
package org.faciloc.internal.model.rule;

import org.jspecify.annotations.NullMarked;
