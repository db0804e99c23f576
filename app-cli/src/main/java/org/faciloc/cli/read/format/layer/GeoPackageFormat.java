package org.faciloc.cli.read.format.layer;

import java.util.List;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;

/** OGC GeoPackage: an SQLite database whose layers are read as sheets. */
public final class GeoPackageFormat implements GridFormat {
  private static final int APPLICATION_ID = 68;

  @Override
  public List<String> extensions() {
    return List.of("gpkg");
  }

  @Override
  public Standing standing() {
    return Standing.LAYER;
  }

  @Override
  public boolean recognises(GridFile file) {
    return file.head().startsWith("SQLite format 3")
        && (file.head().startsWith("GP", APPLICATION_ID) || file.extension().equals("gpkg"));
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) {
    return GeoPackage.layers(file, files);
  }
}
