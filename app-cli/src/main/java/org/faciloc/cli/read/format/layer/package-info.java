/** Map layers: GeoJSON, shapefiles, GeoPackage and KML. */
@NullMarked
package org.faciloc.cli.read.format.layer;

import org.jspecify.annotations.NullMarked;
