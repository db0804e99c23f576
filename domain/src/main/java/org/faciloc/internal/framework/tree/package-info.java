/** Branch and bound, for any kind of node. */
@NullMarked
package org.faciloc.internal.framework.tree;

import org.jspecify.annotations.NullMarked;
