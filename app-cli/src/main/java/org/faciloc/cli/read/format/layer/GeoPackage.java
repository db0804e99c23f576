package org.faciloc.cli.read.format.layer;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.table.grid.CellText;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/** An open GeoPackage. */
final class GeoPackage implements Closeable {
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int HEADER_BYTES = 8;
  private static final int EMPTY_FLAG = 0x10;

  /** A view may be a query that never ends, so SQLite gets only so many steps for each row. */
  private static final int STEPS_PER_ROW = 200_000_000;

  private static final int STEPS_PER_CALL = 100_000;

  private final String name;
  private final Connection database;
  private long steps;

  private GeoPackage(GridFile file) throws SQLException {
    name = file.name();
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // Unless a program has unsaved work in a log beside it, nothing need be locked or created.
    boolean logged = Files.exists(Path.of(file.path() + "-wal"));
    database =
        config.createConnection(
            "jdbc:sqlite:" + file.path().toUri() + (logged ? "" : "?immutable=1"));
    ((SQLiteConnection) database)
        .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Limit.ROW_LENGTH.most());
    org.sqlite.ProgressHandler.setHandler(
        database,
        STEPS_PER_CALL,
        new org.sqlite.ProgressHandler() {
          @Override
          protected int progress() {
            steps += STEPS_PER_CALL;
            return steps > STEPS_PER_ROW ? 1 : 0;
          }
        });
  }

  static List<GridFiles.Part> layers(GridFile file, GridFiles files) {
    try {
      return files.keep(new GeoPackage(file)).layers();
    } catch (SQLException e) {
      throw refusal(file.name(), e);
    }
  }

  private List<GridFiles.Part> layers() throws SQLException {
    List<GridFiles.Part> layers = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet found =
            query.executeQuery(
                "SELECT table_name, data_type = 'features' FROM gpkg_contents"
                    + " WHERE data_type IN ('features', 'attributes', 'aspatial')"
                    + " AND table_name <> 'layer_styles'")) {
      while (found.next()) {
        String table = String.valueOf(found.getString(1));
        layers.add(new GridFiles.Part(table, new Layer(table, found.getBoolean(2))));
        Limit.SHEETS.check(layers.size(), name);
      }
    }
    return layers;
  }

  private static BadInputException refusal(String name, SQLException e) {
    if (e.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
      return new BadInputException(name, Limit.ROW_LENGTH.exceeded());
    }
    if (e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
      return new BadInputException(
          name, "this view takes too long to work out; export it as a layer of its own");
    }
    if (!(e instanceof org.sqlite.SQLiteException)) {
      return new BadInputException(
          name,
          "SQLite could not be started ("
              + e.getMessage()
              + "), perhaps as the temporary folder allows no programs;"
              + " name another with JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^[^(]*\\((.*)\\)$", "$1");
    return new BadInputException(
        name, "the GeoPackage is damaged (" + reason + "); export or copy it again");
  }

  @Override
  public void close() throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private final class Layer implements Grid {
    private final String table;
    private final String quoted;
    private final boolean hasShapes;
    private String shapeColumn = "";
    private @Nullable CoordinateSystem system;
    private boolean described;

    Layer(String table, boolean hasShapes) {
      this.table = table;
      this.quoted = '"' + table.replace("\"", "\"\"") + '"';
      this.hasShapes = hasShapes;
    }

    @Override
    public void read(Predicate<Row> visitor) {
      try (Statement query = database.createStatement()) {
        describe(query);
        try (ResultSet rows = query.executeQuery("SELECT * FROM " + quoted)) {
          read(rows, visitor);
        }
      } catch (SQLException e) {
        throw refusal(name(), e);
      }
    }

    private void describe(Statement query) throws SQLException {
      steps = 0;
      if (described) {
        return;
      }
      Limit rows = hasShapes ? Limit.FEATURES : Limit.SHEET_ROWS;
      try (ResultSet count =
          query.executeQuery(
              "SELECT count(*) FROM (SELECT 1 FROM "
                  + quoted
                  + " LIMIT "
                  + (rows.most() + 1)
                  + ")")) {
        count.next();
        rows.check(count.getLong(1), name());
      }
      if (hasShapes) {
        describeShapes();
      }
      described = true;
    }

    private void describeShapes() throws SQLException {
      try (PreparedStatement query =
          database.prepareStatement(
              "SELECT column_name, g.srs_id, organization, organization_coordsys_id, definition"
                  + " FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON g.srs_id = s.srs_id"
                  + " WHERE lower(table_name) = lower(?)")) {
        query.setString(1, table);
        try (ResultSet found = query.executeQuery()) {
          if (!found.next()) {
            throw new BadInputException(
                name(),
                "the GeoPackage is damaged (the layer has no geometry column); export it again");
          }
          shapeColumn = String.valueOf(found.getString(1));
          // Programs write the two undefined systems, 0 and -1, whenever they do not know.
          if (found.getInt(2) > 0) {
            system =
                system(
                    found.getString(3) + ":" + found.getInt(4), String.valueOf(found.getString(5)));
          }
        }
      }
    }

    private void read(ResultSet rows, Predicate<Row> visitor) throws SQLException {
      ResultSetMetaData columns = rows.getMetaData();
      List<String> names = new ArrayList<>(hasShapes ? List.of(GEOMETRY) : List.of());
      int[] places = new int[columns.getColumnCount() + 1];
      for (int k = 1; k < places.length; k++) {
        String column = String.valueOf(columns.getColumnName(k));
        if (!hasShapes && k == 1 && column.equals("fid")) {
          // The row's number, which would pass for the labels of a matrix.
          places[k] = -1;
        } else if (!hasShapes || !column.equalsIgnoreCase(shapeColumn)) {
          places[k] = names.size();
          names.add(CellText.tidy(column));
        }
      }
      boolean wanted = visitor.test(FeatureRow.header(names));
      for (long line = 1; wanted && rows.next(); line++) {
        steps = 0;
        FeatureRow row = new FeatureRow(names.size());
        for (int k = 1; k < places.length; k++) {
          Object value = places[k] < 0 ? null : rows.getObject(k);
          if (value instanceof byte[] blob) {
            if (hasShapes && places[k] == 0) {
              putShape(blob, row);
            }
          } else if (value != null) {
            String text =
                value instanceof Double number ? CellText.number(number) : value.toString();
            row.put(places[k], text, value instanceof Number);
          }
        }
        wanted = row.passTo(visitor, line);
      }
    }

    /** A header with flags and an optional envelope, then well-known binary. */
    private void putShape(byte[] blob, FeatureRow row) {
      try {
        if (blob[0] != 'G' || blob[1] != 'P') {
          throw new ParseException("no header");
        }
        if ((blob[3] & EMPTY_FLAG) == 0) {
          int start = HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
          row.shape(new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length)), system);
        }
      } catch (ParseException | RuntimeException | StackOverflowError e) {
        row.unusable("a curved or damaged shape");
      }
    }

    @Override
    public String name() {
      return name + "#" + table;
    }

    @Override
    public boolean startsWithHeader() {
      return true;
    }
  }

  private static @Nullable CoordinateSystem system(String code, String definition) {
    CoordinateSystem listed = CoordinateSystem.of(code);
    if (listed.kind() != CoordinateSystem.Kind.UNKNOWN || !definition.contains("[")) {
      return listed;
    }
    return definition.contains("\"Undefined") ? null : CoordinateSystem.of(definition);
  }
}
