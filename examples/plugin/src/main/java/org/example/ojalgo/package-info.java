/** An LP back end on ojAlgo, as a plug-in. */
@NullMarked
package org.example.ojalgo;

import org.jspecify.annotations.NullMarked;
