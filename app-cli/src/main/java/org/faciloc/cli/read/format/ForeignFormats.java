package org.faciloc.cli.read.format;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.jspecify.annotations.Nullable;

/** The formats that are not read, each refused by its name and with a way to convert it. */
public final class ForeignFormats implements GridFormat {
  private static final String OGR = "convert it with QGIS, or with ogr2ogr OUT.gpkg FILE";
  private static final String SAVE = "open it in a spreadsheet program and save it as .xlsx";
  private static final String UNPACK = "unpack it first";
  private static final String EXPORT = "export its table as CSV";
  private static final String TYPE_IN = "copy its table into a spreadsheet and save that as .xlsx";

  /**
   * A format.
   *
   * @param mark a pattern: after "zip:" for a member's name, after "text:" for the start of the
   *     text, after "name:" for the file's ending, and else for the first bytes
   */
  private record Known(String mark, String what, String fix) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known("zip:xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", SAVE),
          new Known(
              "zip:Index/Document\\.iwa|Index\\.zip",
              "an Apple Numbers document",
              "export it from Numbers as Excel"),
          new Known(
              "zip:(word/document|ppt/presentation)\\.xml",
              "a Word or PowerPoint document",
              TYPE_IN),
          new Known(
              "zip:encrypted-package",
              "an OpenDocument file with a password",
              "save it without one"),
          new Known(
              "PK.*opendocument\\.(text|pres|graph)", "an OpenDocument text or drawing", TYPE_IN),
          new Known("zip:.*\\.gdbtable", "an Esri file geodatabase", OGR),
          new Known("name:gdb|gdbtable", "an Esri file geodatabase", OGR),
          new Known(
              "name:qgz|qgs|aprx|mxd|lyrx", "a GIS project", "export its layers as GeoPackage"),
          new Known(
              "PAR1\025",
              "a Parquet file",
              "convert it with pandas: read_parquet(FILE).to_csv(OUT, index=False)"),
          new Known(
              "ARROW1\0|FEA1\0",
              "an Arrow or Feather file",
              "convert it with pandas: read_feather(FILE).to_csv(OUT, index=False)"),
          new Known(
              "SQLite format 3\0",
              "a plain SQLite database",
              "export a table with sqlite3 -header -csv FILE 'select * from TABLE'"),
          new Known(".{4}Standard (Jet|ACE) DB", "an Access database", EXPORT),
          new Known(".{8}DUCK.\0", "a DuckDB database", EXPORT),
          new Known("\t[\0\2\4][\4\6]\0", "an Excel workbook from before 1995", SAVE),
          new Known("\037\213", "a file compressed with gzip", UNPACK),
          new Known("BZh\\d1AY", "a file compressed with bzip2", UNPACK),
          new Known("\3757zXZ", "a file compressed with xz", UNPACK),
          new Known("\\(\265/\375", "a file compressed with Zstandard", UNPACK),
          new Known("7z\274\257", "a 7-Zip archive", UNPACK),
          new Known("Rar!\032", "a RAR archive", UNPACK),
          new Known(".{257}ustar(  )?\0", "a tar archive", UNPACK),
          new Known("%PDF-", "a PDF document", TYPE_IN),
          new Known("\\{\\\\rtf", "an RTF document", TYPE_IN),
          new Known(
              "II\\*\0|MM\0\\*",
              "a TIFF or GeoTIFF raster",
              "turn its cells into points with gdal2xyz.py -csv FILE OUT.csv"),
          new Known("\211PNG|\377\330\377|GIF8[79]a", "a picture", "give the table that it shows"),
          new Known("\211HDF|CDF[\1\2\5]", "an HDF5 or NetCDF file", EXPORT),
          new Known("MATLAB \\d\\.\\d MAT", "a MATLAB file", "export its table with writetable"),
          new Known("\223NUMPY", "a NumPy array", "export it with numpy.savetxt, with labels"),
          new Known("\200[\2-\5][\225c}\\](]", "a Python pickle", "export its table with to_csv"),
          new Known("name:rds|rdata|rda", "an R data file", "export its table with write.csv"),
          new Known("\\$FL[23]@", "an SPSS file", EXPORT),
          new Known("<stata_dta>", "a Stata file", "export it with export delimited"),
          new Known("name:sas7bdat", "a SAS data set", EXPORT),
          new Known("fgb\3", "a FlatGeobuf file", OGR),
          new Known(".{4}\n\tOSMHeader", "an OpenStreetMap extract", OGR),
          new Known("AC10\\d\\d\0", "an AutoCAD drawing", OGR),
          new Known("text:0\\s+SECTION\\s+2\\s", "a DXF drawing", OGR),
          new Known("text:!table\\s|version \\d+\\s+charset", "a MapInfo table", OGR),
          new Known("text:\\{.{0,200}\"type\"\\s*:\\s*\"Topology\"", "TopoJSON", OGR),
          new Known("text:\\{.*\"geometryType\"\\s*:\\s*\"esriGeometry", "Esri JSON", OGR),
          new Known(
              "text:\036|\\{\\s*\"type\"\\s*:\\s*\"Feature\"[^\n]*\n\\{", "GeoJSON lines", OGR),
          new Known("text:(?=<).*<gpx[\\s>]", "a GPX file", OGR),
          new Known("text:(?=<).*<osm[\\s>]", "an OpenStreetMap extract", OGR),
          new Known("text:(?=<)(?!.*(<kml|<office:)).*opengis\\.net/gml", "a GML file", OGR),
          new Known("text:(?=<).*<(\\w+:)?Workbook[\\s>]", "an Excel 2003 XML workbook", SAVE),
          new Known(
              "text:(<[?!][^>]*>\\s*)*+<(html|table|head|body|meta|div)[\\s>]",
              "a web page (HTML)",
              SAVE),
          new Known("text:(?!.*(<(\\w+:)?kml|<office:|<Placemark))<\\?xml", "an XML file", EXPORT));

  @Override
  public List<String> extensions() {
    return List.of(
        "xlsb",
        "numbers",
        "parquet",
        "geoparquet",
        "feather",
        "arrow",
        "sqlite",
        "mdb",
        "accdb",
        "gz",
        "7z",
        "rar",
        "rds",
        "sav",
        "dta",
        "fgb",
        "gdb",
        "mif",
        "gml",
        "gpx",
        "topojson",
        "geojsonl",
        "geojsons",
        "dxf");
  }

  @Override
  public Standing standing() {
    return Standing.LAST_RESORT;
  }

  @Override
  public boolean recognises(GridFile file) throws IOException {
    return known(file) != null;
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException {
    Known known = Objects.requireNonNull(known(file));
    throw new BadInputException(
        file.name(), "this is " + known.what + ", which is not read; " + known.fix);
  }

  private static @Nullable Known known(GridFile file) throws IOException {
    String text = file.headText();
    for (Known known : KNOWN) {
      String pattern = known.mark.replaceFirst("^(zip|text|name):", "");
      boolean fits =
          switch (known.mark.substring(0, known.mark.length() - pattern.length())) {
            case "zip:" -> file.hasMember(pattern);
            case "name:" -> file.extension().matches(pattern) && Files.exists(file.path());
            case "text:" -> Pattern.compile("(?is)" + pattern).matcher(text).lookingAt();
            default -> Pattern.compile("(?s)" + pattern).matcher(file.head()).lookingAt();
          };
      if (fits) {
        return known;
      }
    }
    return null;
  }
}
