package org.faciloc.cli.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes map layers for tests. */
public final class Layers {
  public static final String UTM_32 =
      """
      PROJCS["ETRS_1989_UTM_Zone_32N",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",\
      SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

  public static final String KML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Depot study</name>
      <Folder><name>%s</name>
        <Placemark><name>A</name><ExtendedData><Data name="fixed cost"><displayName>Cost</displayName>
          <value>900</value></Data></ExtendedData><Point><coordinates> 4, 45,170 </coordinates></Point></Placemark>
      </Folder>
      <Folder><name>%s</name>
        <Placemark><name>c</name><description><![CDATA[<table><tr><td>demand</td><td>12</td></tr></table>]]></description>
          <MultiGeometry><Polygon>
          <innerBoundaryIs><LinearRing><coordinates>4,44 6,44 6,48 4,48 4,44</coordinates></LinearRing></innerBoundaryIs>
          <outerBoundaryIs><LinearRing><coordinates>4,44 8,44 8,48 4,48 4,44</coordinates></LinearRing></outerBoundaryIs>
        </Polygon></MultiGeometry></Placemark>
      </Folder></Document></kml>
      """;

  private static final int WIDTH = 12;

  private Layers() {}

  /**
   * The files of a shapefile by name, a byte in each character.
   *
   * @param table comma-separated lines; a leading * marks a record as deleted
   * @param shapes for each record its rings, or one "ring" of one point
   */
  public static Map<String, String> shapefile(String stem, String table, double[][]... shapes) {
    ByteBuffer shp = ByteBuffer.allocate(10_000).putInt(9994).position(100);
    ByteBuffer shx = ByteBuffer.allocate(100 + 8 * shapes.length).putInt(9994).position(100);
    for (double[][] rings : shapes) {
      int start = shp.position();
      shp.position(start + 8).order(ByteOrder.LITTLE_ENDIAN).putInt(rings[0].length == 2 ? 1 : 15);
      if (rings[0].length > 2) {
        shp.put(new byte[32])
            .putInt(rings.length)
            .putInt(Stream.of(rings).mapToInt(ring -> ring.length / 2).sum());
        for (int k = 0, points = 0; k < rings.length; points += rings[k++].length / 2) {
          shp.putInt(points);
        }
      }
      Stream.of(rings).flatMapToDouble(DoubleStream::of).forEach(shp::putDouble);
      int words = (shp.position() - start - 8) / 2;
      shp.order(ByteOrder.BIG_ENDIAN).putInt(start + 4, words);
      shx.putInt(start / 2).putInt(words);
    }
    shp.putInt(24, shp.position() / 2);
    return new TreeMap<>(
        Map.of(
            stem + ".shp",
            text(shp),
            stem + ".shx",
            text(shx),
            stem + ".dbf",
            dbf(table.split("\n"))));
  }

  private static String dbf(String[] lines) {
    String[] names = lines[0].split(",");
    ByteBuffer dbf = ByteBuffer.allocate(10_000).order(ByteOrder.LITTLE_ENDIAN);
    dbf.putInt(3)
        .putInt(lines.length - 1)
        .putShort((short) (33 + 32 * names.length))
        .putShort((short) (1 + WIDTH * names.length));
    for (int k = 0; k < names.length; k++) {
      int at = 32 + 32 * k;
      dbf.put(at, names[k].getBytes(ISO_8859_1))
          .put(at + 11, (byte) (k == 0 ? 'C' : 'N'))
          .put(at + 16, (byte) WIDTH);
    }
    dbf.position(32 + 32 * names.length).put((byte) 0x0D);
    for (int r = 1; r < lines.length; r++) {
      dbf.put((byte) (lines[r].startsWith("*") ? '*' : ' '));
      for (String cell : lines[r].split(",")) {
        dbf.put(("%" + WIDTH + "s").formatted(cell).getBytes(ISO_8859_1));
      }
    }
    return text(dbf);
  }

  private static String text(ByteBuffer bytes) {
    return new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
  }

  /** A GeoPackage with a depot and two customers in UTM, a raster, and whatever the SQL adds. */
  public static void geoPackage(Path file, String... more) throws SQLException, ParseException {
    try (Connection database = java.sql.DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          PRAGMA page_size = 512; PRAGMA synchronous = OFF;
          CREATE TABLE gpkg_contents (table_name, data_type);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_contents VALUES ('depots', 'features'), ('our "customers"', 'features'), ('zones', 'tiles');
          INSERT INTO gpkg_geometry_columns VALUES ('depots', 'geom', 7), ('our "customers"', 'shape', 7);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 25832, 'undefined');
          CREATE TABLE depots (fid INTEGER PRIMARY KEY, geom, name, rent);
          CREATE TABLE [our "customers"] (fid INTEGER PRIMARY KEY, name, demand, shape);
          INSERT INTO depots VALUES (1, %s, 'A', 1.234);
          INSERT INTO [our "customers"] VALUES (1, 'c', 10, %s), (2, 'd', 20, %s);
          """
              .formatted(
                  blob("POINT (500000 5500000)"),
                  blob("POINT (503000 5504000)"),
                  blob(
                      "POLYGON ((500000 5500000, 500020 5500000, 500020 5500200, 500000 5500200, 500000 5500000))")));
      for (String statement : more) {
        sql.executeUpdate(statement);
      }
    }
  }

  private static String blob(String wkt) throws ParseException {
    String headerWithEnvelope = "4750000307000000" + "00".repeat(32);
    return "X'"
        + headerWithEnvelope
        + WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(wkt)))
        + "'";
  }
}
