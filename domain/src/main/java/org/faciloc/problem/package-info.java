/** What is to be planned: sites, clients, distances, uncertainty and planning rules. */
@NullMarked
package org.faciloc.problem;

import org.jspecify.annotations.NullMarked;
