/** Analyses that set several solves side by side, under one time limit. */
@NullMarked
package org.faciloc.internal.analysis;

import org.jspecify.annotations.NullMarked;
