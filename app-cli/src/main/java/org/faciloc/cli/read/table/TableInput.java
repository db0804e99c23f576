package org.faciloc.cli.read.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.table.grid.GridFormats;
import org.jspecify.annotations.Nullable;

/** The way in to table input. Until a table is read, it loads none of the readers. */
public final class TableInput {
  private final GridFormats formats;

  /** Reads tables in these formats, and as text. */
  public TableInput(GridFormats formats) {
    this.formats = formats;
  }

  /** Whether INPUT is a folder, a sheet or a file whose name or content says that it is a table. */
  public boolean isTable(Path input) {
    return Files.isDirectory(input)
        || TablePath.of(input).hasTableExtension(formats)
        || formats.recognises(input);
  }

  /** Every file that {@link #read} may open, so that no output is written over one. */
  public List<Path> files(@Nullable Path input, TableOptions options) {
    List<Path> files = new ArrayList<>();
    if (input != null) {
      files.addAll(
          Files.isDirectory(input)
              ? TablePath.tablesIn(input, formats)
              : List.of(TablePath.of(input).file()));
    }
    for (Path named : options.named()) {
      files.add(TablePath.of(named).file());
    }
    return files;
  }

  /**
   * Fills a draft from the tables in INPUT and from those that options name. Each table replaces
   * that part of the draft.
   *
   * @param input a table, a workbook or a folder; null if there is none, or it was read already
   * @throws BadInputException for a fault that ends the reading; others go to the draft's faults
   */
  public void read(@Nullable Path input, TableOptions options, Draft draft) {
    Assembly.read(input, options, formats, draft);
  }
}
