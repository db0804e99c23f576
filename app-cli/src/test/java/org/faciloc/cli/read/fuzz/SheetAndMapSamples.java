package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.faciloc.cli.read.format.Archives;
import org.faciloc.cli.read.format.Layers;
import org.faciloc.cli.read.format.Spreadsheets;
import org.faciloc.cli.read.table.Books;
import org.faciloc.cli.read.table.Desk;

/** A sample of each format of workbooks, map layers and archives. */
final class SheetAndMapSamples {
  private static final String TABLE =
      "Site,Position,,Cost,,Remark\n,x,y,Fixed,Variable\nA,1,2,3,4,%s\nB,5,6,7,,%s";
  private static final String[] MERGED = {"A1:A2", "B1:C1", "D1:E1", "E3:E4"};

  private static final String FLAT_SHEET =
      """
      <office:document office:mimetype='application/vnd.oasis.opendocument.spreadsheet'>
      <table:table table:name='Distances'>
      <table:table-row><table:table-cell><text:p>site</text:p></table:table-cell>
      <table:table-cell><text:p>c<text:s text:c='1'/>1</text:p></table:table-cell>
      <table:table-cell office:value-type='date' office:date-value='2030-01-31'/>
      <table:table-cell><text:p>e</text:p></table:table-cell></table:table-row>
      <table:table-row table:number-rows-repeated='1'><table:table-cell><text:p>A</text:p></table:table-cell>
      <table:table-cell office:value-type='time' office:time-value='PT01H30M00S'><text:p>90</text:p></table:table-cell>
      <table:table-cell table:number-columns-repeated='2' table:formula='of:=2*2' office:value-type='float' office:value='4'/>
      </table:table-row></table:table></office:document>
      """;
  private static final String FEATURES =
      """
      {"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:4283"}}, "features": [
      {"id": 1, "properties": {"demand": 2, "name": "c"},
       "geometry": {"type": "MultiPolygon", "coordinates": [[[[179, 1], [-179, 1], [-179, 2], [179, 1]]]]}},
      {"id": 2, "properties": {"demand": 3.5, "name": "d"},
       "geometry": {"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [178, 2, 9]}]}}]}
      """;

  private SheetAndMapSamples() {}

  static List<Sample> workbooks(Path scratch) throws IOException {
    String time = "<c t='d'><v>2031-07-01T00:00:00Z</v></c>";
    String formula = "<c r='F4'><f>B3*2</f><v>2</v></c>";
    return List.of(
        Sample.of(
            "strict.xlsx", Spreadsheets.XLSX.of("data", TABLE.formatted(time, formula), MERGED)),
        Sample.of(
            "styled.xlsx",
            repacked(
                scratch,
                Books.of(
                    book -> {
                      Books.sheet(book, "Sites", Desk.SITES).style(1, 3).format("000").set();
                      Books.sheet(book, "Clients", Desk.CLIENTS).style(1, 3).format("[mm]").set();
                    }))),
        Sample.of(
            "book.xls", Spreadsheets.XLS.of("data", TABLE.formatted("0.5@0%", "=B3*2"), MERGED)),
        Sample.of("book.ods", Spreadsheets.ODS.of("data", TABLE.formatted("a", "b"), MERGED)),
        Sample.of("flat.fods", FLAT_SHEET));
  }

  /** Without the times at which it was written, so that a seed always does the same damage. */
  private static byte[] repacked(Path scratch, byte[] book) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(Files.write(scratch.resolve("b.xlsx"), book).toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), ISO_8859_1));
      }
    }
    parts.remove("docProps/core.xml");
    return Archives.zip(parts);
  }

  static List<Sample> maps(Path scratch) throws Exception {
    double[][] area = {{0, 0, 0, 400, 400, 400, 400, 0, 0, 0}, {10, 10, 200, 10, 200, 300, 10, 10}};
    Map<String, String> shapefile =
        Layers.shapefile("t", "id,demand\nA,1\nB,2", new double[][] {{5, 6}}, area);
    shapefile.putAll(Map.of("t.prj", Layers.UTM_32, "t.cpg", "ANSI 1252"));
    Layers.geoPackage(scratch.resolve("p.gpkg"));
    String kml = Layers.KML.formatted("Depots", "Customers");
    return List.of(
        Sample.of("layer.geojson", FEATURES),
        Sample.of("layer.shp", "convert @t.shp --opening-cost 7", shapefile),
        Sample.of("layers.gpkg", Files.readString(scratch.resolve("p.gpkg"), ISO_8859_1)),
        Sample.of("map.kml", kml),
        Sample.of("map.kmz", Archives.zip(Map.of("doc.kml", kml))),
        Sample.of("shapefile.zip", Archives.zip(shapefile)),
        Sample.of(
            "tables.zip",
            Archives.zip(Map.of("a/sites.csv", Desk.SITES, "a/clients.csv", Desk.CLIENTS))));
  }
}
