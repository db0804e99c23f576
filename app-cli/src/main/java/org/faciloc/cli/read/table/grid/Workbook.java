package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.jspecify.annotations.Nullable;

/** An open XLSX workbook, whose sheets are streamed. */
final class Workbook implements AutoCloseable {
  private final String name;
  private final ReadableWorkbook book;

  Workbook(String name, Path path) {
    this.name = name;
    try {
      checkUnpackedSize(path);
      book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  List<GridFiles.Part> sheets() {
    return book.getSheets()
        .map(
            sheet ->
                new GridFiles.Part(
                    String.valueOf(sheet.getName()),
                    sheet.getVisibility() != SheetVisibility.VISIBLE,
                    new SheetGrid(sheet)))
        .toList();
  }

  /** The stated sizes refuse a huge workbook at once; unpacking shows whether they are true. */
  private void checkUnpackedSize(Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      long stated = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Limit.UNPACKED_WORKBOOK_BYTES.check(entry.getSize(), name);
        stated += entry.getSize();
        Limit.UNPACKED_WORKBOOK_BYTES.check(stated, name);
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0) {
            throw new IOException("a part is larger than it says");
          }
        }
      }
    }
  }

  /** The library reports a malformed part with whatever exception it happens to run into. */
  private BadInputException damaged(Exception cause) {
    if (cause instanceof BadInputException known) {
      return known;
    }
    return new BadInputException(
        name, "this is not an XLSX workbook, or it is damaged; save it again as .xlsx or CSV");
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private final class SheetGrid implements Grid {
    private final Sheet sheet;
    private final SheetCells cells = new SheetCells();

    SheetGrid(Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    public String name() {
      return name + "#" + sheet.getName();
    }

    @Override
    public void read(Predicate<Row> visitor) {
      try (var stream = open()) {
        var rows = stream.iterator();
        for (Row row = next(rows); row != null; row = next(rows)) {
          if (row.extent() > 0 && !visitor.test(row)) {
            return;
          }
        }
      }
    }

    private Stream<org.dhatim.fastexcel.reader.Row> open() {
      try {
        return sheet.openStream();
      } catch (IOException | RuntimeException e) {
        throw damaged(e);
      }
    }

    private @Nullable Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
      try {
        return rows.hasNext() ? cells.of(rows.next()) : null;
      } catch (RuntimeException e) {
        throw damaged(e);
      }
    }
  }
}
