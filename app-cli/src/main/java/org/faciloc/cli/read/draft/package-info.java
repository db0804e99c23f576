/**
 * What every reader shares: a draft instance, its faults and limits, and the step that finishes it.
 */
@NullMarked
package org.faciloc.cli.read.draft;

import org.jspecify.annotations.NullMarked;
