package org.faciloc.cli.read.format.layer;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.CodePages;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Footprints;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** The records of a .shp file beside those of its .dbf, streamed. */
final class Shapefile implements Grid {
  private static final int HEADER_BYTES = 100;
  private static final int FILE_CODE = 9994;
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;
  private static final int MULTIPATCH = 31;

  private final String name;
  private final @Nullable Path shapes;
  private final DbaseTable table;
  private final @Nullable CoordinateSystem system;

  Shapefile(
      String name, @Nullable Path shapes, DbaseTable table, @Nullable CoordinateSystem system) {
    this.name = name;
    this.shapes = shapes;
    this.table = table;
    this.system = system;
    if (shapes != null) {
      Limit.FEATURES.check(table.records(), name);
    }
  }

  @Override
  public void read(Predicate<Row> visitor) {
    List<String> names = new ArrayList<>(shapes == null ? List.of() : List.of(GEOMETRY));
    int first = names.size();
    names.addAll(table.names());
    if (!visitor.test(FeatureRow.header(names))) {
      return;
    }
    long record = 1;
    try (InputStream attributes = table.open();
        ShapeRecords geometry = shapes == null ? null : new ShapeRecords(shapes)) {
      for (; record <= table.records(); record++) {
        FeatureRow row = new FeatureRow(names.size());
        boolean kept = table.next(attributes, row, first);
        if (kept && geometry != null) {
          row.shape(shape(geometry.at(record)), system);
        }
        if (kept && !row.passTo(visitor, record)) {
          return;
        }
      }
      if (geometry != null && geometry.has(record)) {
        throw damaged(record, "the .shp has more records than the .dbf");
      }
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw damaged(record, "a shape is malformed");
    } catch (IOException e) {
      throw damaged(record, FileFaults.reason(e));
    }
  }

  private BadInputException damaged(long record, String reason) {
    return new BadInputException(
        name,
        "the shapefile is damaged at record "
            + record
            + ": "
            + reason
            + "; export or copy it again");
  }

  /** The types with heights or measures are 10 and 20 higher, and add these after x and y. */
  private static Geometry shape(ByteBuffer record) {
    int type = record.getInt();
    if (type == 0) {
      return Footprints.collection(List.of());
    }
    if (type % 10 == 1 && type != MULTIPATCH) {
      return Footprints.point(points(record, 1)[0]);
    }
    record.position(record.position() + BOX_BYTES);
    return switch (type) {
      case 8, 18, 28 ->
          Footprints.collection(
              Stream.of(points(record, record.getInt())).map(Footprints::point).toList());
      case 5, 15, 25 -> polygons(rings(record));
      case 3, 13, 23, MULTIPATCH -> Footprints.line();
      default -> throw new IllegalArgumentException("no such type of shape");
    };
  }

  private static Coordinate[] points(ByteBuffer record, int count) {
    if (count < 0 || count > record.remaining() / POINT_BYTES) {
      throw new BufferUnderflowException();
    }
    Coordinate[] points = new Coordinate[count];
    Arrays.setAll(points, unused -> new Coordinate(record.getDouble(), record.getDouble()));
    return points;
  }

  private static List<Coordinate[]> rings(ByteBuffer record) {
    int parts = record.getInt();
    int count = record.getInt();
    if (parts < 0 || parts > record.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    int[] starts = new int[parts + 1];
    Arrays.setAll(starts, k -> k < parts ? record.getInt() : count);
    List<Coordinate[]> rings = new ArrayList<>();
    for (int k = 0; k < parts; k++) {
      rings.add(points(record, starts[k + 1] - starts[k]));
    }
    return rings;
  }

  /**
   * A hole runs against the largest ring, and lies within the bounds of another. Which ring it
   * belongs to makes no difference to the centroid, so the largest gets them all.
   */
  private static Geometry polygons(List<Coordinate[]> rings) {
    rings.removeIf(ring -> ring.length == 0);
    if (rings.size() < 2) {
      return Footprints.polygon(rings);
    }
    Coordinate[] largest = Collections.max(rings, Comparator.comparingDouble(Area::ofRing));
    double outward = Math.signum(Area.ofRingSigned(largest));
    STRtree shells = new STRtree();
    for (Coordinate[] ring : rings) {
      if (Area.ofRingSigned(ring) * outward > 0) {
        Envelope bounds = CoordinateArrays.envelope(ring);
        shells.insert(bounds, bounds);
      }
    }
    List<Coordinate[]> main = new ArrayList<>(Collections.singletonList(largest));
    List<Geometry> parts = new ArrayList<>();
    rings.remove(largest);
    for (Coordinate[] ring : rings) {
      Envelope bounds = CoordinateArrays.envelope(ring);
      List<?> near = Area.ofRingSigned(ring) * outward < 0 ? shells.query(bounds) : List.of();
      if (near.stream().anyMatch(shell -> ((Envelope) shell).covers(bounds))) {
        main.add(ring);
      } else {
        parts.add(Footprints.polygon(Collections.singletonList(ring)));
      }
    }
    parts.add(0, Footprints.polygon(main));
    return Footprints.collection(parts);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean startsWithHeader() {
    return true;
  }

  @Override
  public boolean cutsNamesShort() {
    return true;
  }

  @Override
  public Optional<String> doubtAbout(String cell) {
    return table.isGuessed() ? CodePages.doubtAbout(cell) : Optional.empty();
  }

  @Override
  public void tell(Notes notes) {
    if (table.isGuessed()) {
      notes.guess(
          name,
          "there is no .cpg file, so texts were read as windows-1252; --encoding names another code page");
    }
  }

  /** Finds records by the .shx index if there is one, as editing leaves them out of order. */
  private final class ShapeRecords implements Closeable {
    private final java.nio.channels.FileChannel file;
    private final @Nullable ByteBuffer index;
    private final long length;
    private long next = HEADER_BYTES;
    private long nextRecord = 1;

    ShapeRecords(Path path) throws IOException {
      Optional<Path> shx = new GridFile(name, path).sibling("shx");
      long expected = HEADER_BYTES + 8 * table.records();
      if (shx.isPresent() && Files.size(shx.get()) != expected) {
        throw new IOException("the .shx and the .dbf differ in their number of records");
      }
      index = shx.isPresent() ? ByteBuffer.wrap(Files.readAllBytes(shx.get())) : null;
      file = java.nio.channels.FileChannel.open(path);
      try {
        ByteBuffer header = bytes(0, HEADER_BYTES);
        if (header.getInt(0) != FILE_CODE) {
          throw new IOException("it does not start as a .shp file does");
        }
        length = 2L * header.getInt(24);
      } catch (IOException e) {
        file.close();
        throw e;
      }
    }

    boolean has(long record) throws IOException {
      if (index != null) {
        return false;
      }
      while (nextRecord < record) {
        at(nextRecord);
      }
      return next < length;
    }

    ByteBuffer at(long record) throws IOException {
      if (index != null) {
        next = 2L * index.getInt((int) (HEADER_BYTES + 8 * (record - 1)));
        nextRecord = record;
      }
      ByteBuffer content;
      do {
        long size = 2L * bytes(next, 8).getInt(4);
        if (size < 0 || next + size > file.size()) {
          throw new EOFException("the .shp is cut short");
        }
        Limit.ROW_LENGTH.check(size, new Origin(name, record));
        content = bytes(next + 8, (int) size);
        next += 8 + size;
      } while (nextRecord++ < record);
      return content.order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer bytes(long position, int count) throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate(count);
      while (bytes.hasRemaining()) {
        if (file.read(bytes, position + bytes.position()) < 0) {
          throw new EOFException("the .shp is cut short");
        }
      }
      return bytes.flip();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
