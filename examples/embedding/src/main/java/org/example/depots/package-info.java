/** Two small programs that embed Faciloc. */
@NullMarked
package org.example.depots;

import org.jspecify.annotations.NullMarked;
