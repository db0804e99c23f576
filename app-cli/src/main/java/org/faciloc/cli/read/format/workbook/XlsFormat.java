package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;

/** Excel's workbooks of 1997 to 2003. */
public final class XlsFormat implements GridFormat {
  @Override
  public List<String> extensions() {
    return List.of("xls");
  }

  @Override
  public boolean recognises(GridFile file) {
    return file.head().startsWith("\320\317\021\340");
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) {
    try {
      Limit.XLS_BYTES.check(Files.size(file.path()), file.name());
      return XlsBook.sheets(file);
    } catch (IOException e) {
      throw Sheet.damaged(file.name(), e);
    }
  }
}
