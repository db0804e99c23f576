package org.faciloc.cli.read.format.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;

/** An Esri shapefile with its .dbf, .prj and .cpg, or a dBASE table alone. */
public final class ShapefileFormat implements GridFormat {
  private static final int LONGEST_SIDECAR = 100_000;

  @Override
  public List<String> extensions() {
    return List.of("shp", "dbf");
  }

  @Override
  public Standing standing() {
    return Standing.LAYER;
  }

  @Override
  public boolean recognises(GridFile file) {
    return file.head().startsWith("\0\0\047\n")
        || (file.extension().equals("dbf") && file.head().contains("\0"))
        || (file.extension().matches("prj|cpg") && file.sibling("shp").isPresent());
  }

  @Override
  public boolean resembles(GridFile file) {
    return file.extension().equals("shp") && Files.exists(file.path());
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException {
    boolean isSidecar = file.extension().matches("dbf|shx|prj|cpg");
    Path shapes = isSidecar ? file.sibling("shp").orElse(null) : file.path();
    Path table = file.sibling("dbf").orElse(null);
    if (table == null) {
      throw new BadInputException(
          file.name(),
          "a shapefile keeps its columns in a .dbf file of the same name, which is missing; copy all its files together");
    }
    String projection = sidecar(file, "prj");
    DbaseTable attributes =
        new DbaseTable(file.name(), table, sidecar(file, "cpg"), files.codePage());
    CoordinateSystem system = projection.isEmpty() ? null : CoordinateSystem.of(projection);
    return List.of(new GridFiles.Part("", new Shapefile(file.name(), shapes, attributes, system)));
  }

  private static String sidecar(GridFile file, String extension) throws IOException {
    Optional<Path> path = file.sibling(extension);
    if (path.isEmpty()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(path.get())) {
      return new String(in.readNBytes(LONGEST_SIDECAR), UTF_8)
          .replaceAll("[\\x{FEFF}\\x{FFFD}\\x00]", "")
          .strip();
    }
  }
}
