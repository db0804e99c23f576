package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.util.List;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.read.table.grid.Zip;

/** Excel's workbooks since 2007, transitional or strict. */
public final class XlsxFormat implements GridFormat {
  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm");
  }

  @Override
  public boolean recognises(GridFile file) throws IOException {
    return file.hasMember("/?(xl/)?workbook[^/]*\\.xml");
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) {
    try {
      return new XlsxBook(file.name(), files.keep(new Zip(file))).sheets();
    } catch (IOException e) {
      throw Sheet.damaged(file.name(), e);
    }
  }
}
