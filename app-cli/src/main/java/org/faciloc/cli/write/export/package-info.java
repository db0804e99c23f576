/** A plan as CSV for spreadsheets and as GeoJSON for maps. */
@NullMarked
package org.faciloc.cli.write.export;

import org.jspecify.annotations.NullMarked;
