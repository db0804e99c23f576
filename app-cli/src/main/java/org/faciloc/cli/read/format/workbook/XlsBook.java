package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.IndexRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.jspecify.annotations.Nullable;

/**
 * An XLS workbook, read with Apache POI. Its format allows cells in any order, so they are held.
 */
final class XlsBook {
  private static final String PASSWORD = "the workbook has a password; save it without one";

  private final String name;
  private final List<BoundSheetRecord> titles = new ArrayList<>();
  private final List<GridFiles.Part> sheets = new ArrayList<>();
  private final Map<Integer, NumberFormat> ownFormats = new HashMap<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private SSTRecord texts = new SSTRecord();
  private boolean from1904;
  private boolean byLibreOffice;

  /** A cell: {@code text} is null for a number. */
  private record Cell(
      int row, int column, double number, @Nullable String text, int style, boolean formula) {
    boolean isBlank() {
      return text == null ? number == 0 : text.isEmpty();
    }
  }

  private XlsBook(String name) {
    this.name = name;
  }

  static List<GridFiles.Part> sheets(GridFile file) throws IOException {
    XlsBook book = new XlsBook(file.name());
    try (POIFSFileSystem container = new POIFSFileSystem(file.path().toFile(), true)) {
      book.read(new RecordFactoryInputStream(book.stream(container.getRoot()), false));
      return book.sheets;
    } catch (EncryptedDocumentException e) {
      throw new BadInputException(file.name(), PASSWORD);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a malformed record with whatever exception it runs into.
      throw new IOException("its records make no sense", e);
    }
  }

  private InputStream stream(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("Workbook")) {
      return root.createDocumentInputStream("Workbook");
    }
    throw new BadInputException(
        name,
        root.hasEntryCaseInsensitive("EncryptedPackage")
            ? PASSWORD
            : root.hasEntryCaseInsensitive("Book")
                ? "this is an Excel 95 workbook, which is not read; save it as .xlsx"
                : "this is an Office file, but no workbook; save its table as .xlsx or CSV");
  }

  private void read(RecordFactoryInputStream records) throws IOException {
    int depth = 0;
    int begun = 0;
    XlsSheet sheet = null;
    for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
      // A chart inside a sheet has a start and an end of its own.
      if (record instanceof BOFRecord start) {
        if (depth++ == 0 && begun++ > 0) {
          BoundSheetRecord title = BoundSheetRecord.orderByBofPosition(titles)[begun - 2];
          sheet = start.getType() == BOFRecord.TYPE_WORKSHEET ? add(title) : null;
        }
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (begun == 1) {
        define(record);
      } else if (depth == 1 && sheet != null) {
        sheet.add(record);
      }
    }
    if (depth != 0 || begun <= titles.size()) {
      throw new IOException("it is cut short");
    }
  }

  private XlsSheet add(BoundSheetRecord title) {
    XlsSheet sheet = new XlsSheet(title.getSheetname());
    boolean hidden = title.isHidden() || title.isVeryHidden();
    sheets.add(
        new GridFiles.Part(
            title.getSheetname(),
            hidden ? GridFiles.Visibility.HIDDEN : GridFiles.Visibility.SHOWN,
            sheet));
    return sheet;
  }

  private void define(Object record) {
    if (record instanceof BoundSheetRecord title) {
      titles.add(title);
      Limit.SHEETS.check(titles.size(), name);
    } else if (record instanceof SSTRecord shared) {
      texts = shared;
    } else if (record instanceof FormatRecord format) {
      ownFormats.put(format.getIndexCode(), NumberFormat.of(format.getFormatString()));
    } else if (record instanceof ExtendedFormatRecord style) {
      int id = style.getFormatIndex();
      styles.add(ownFormats.getOrDefault(id, NumberFormat.builtIn(id)));
    } else if (record instanceof DateWindow1904Record dates) {
      from1904 = dates.getWindowing() == 1;
    } else if (record instanceof WriteAccessRecord writer) {
      byLibreOffice = writer.getUsername().strip().equals("Calc");
    }
  }

  private final class XlsSheet extends Sheet {
    private final List<Cell> cells = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private boolean indexed;
    private boolean calculateOnLoad;

    XlsSheet(String title) {
      super(XlsBook.this.name, title);
    }

    void add(Object record) {
      if (record instanceof NumberRecord cell) {
        add(cell, cell.getValue(), null);
      } else if (record instanceof LabelSSTRecord cell) {
        add(cell, 0, texts.getString(cell.getSSTIndex()).getString());
      } else if (record instanceof LabelRecord cell) {
        add(cell, 0, cell.getValue());
      } else if (record instanceof BoolErrRecord cell) {
        add(
            cell,
            0,
            cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
      } else if (record instanceof FormulaRecord cell) {
        calculateOnLoad |= cell.isCalcOnLoad();
        add(cell, cell.getValue(), resultText(cell));
      } else if (record instanceof StringRecord result && !cells.isEmpty()) {
        Cell last = cells.remove(cells.size() - 1);
        cells.add(new Cell(last.row, last.column, 0, result.getString(), last.style, true));
      } else if (record instanceof MergeCellsRecord merged) {
        for (int k = 0; k < merged.getNumAreas(); k++) {
          CellRangeAddress area = merged.getAreaAt(k);
          regions.add(
              new Region(
                  area.getFirstRow() + 1L,
                  area.getLastRow() + 1L,
                  area.getFirstColumn(),
                  area.getLastColumn()));
        }
        Limit.MERGED_REGIONS.check(regions.size(), name());
      } else if (record instanceof RowRecord row && row.getZeroHeight()) {
        sawHiddenRow(row.getRowNumber() + 1L);
      }
      indexed |= record instanceof IndexRecord;
    }

    private void add(CellValueRecordInterface cell, double number, @Nullable String text) {
      cells.add(
          new Cell(
              cell.getRow() + 1,
              cell.getColumn() & 0xFFFF,
              number,
              text,
              cell.getXFIndex() & 0xFFFF,
              cell instanceof FormulaRecord));
    }

    @Override
    void stream(SheetRows rows) throws IOException {
      // Of the programs that cannot calculate, some write no index and the others ask for it.
      Formulas.Trust trust =
          indexed && !calculateOnLoad ? Formulas.Trust.CALCULATED : Formulas.Trust.UNKNOWN;
      Formulas formulas = new Formulas(byLibreOffice ? Formulas.Trust.RESAVED : trust);
      cells.sort(Comparator.comparingInt(Cell::row));
      cells.stream()
          .filter(cell -> cell.formula && !cell.isBlank())
          .forEach(cell -> formulas.resultIn(cell.column));
      regions.forEach(rows::merge);
      for (int k = 0; k < cells.size() && rows.wanted(); k++) {
        Cell cell = cells.get(k);
        rows.moveTo(cell.row);
        if (cell.formula
            && cell.isBlank()
            && !rows.acceptsBlank(cell.column, "...", cell.text == null, formulas)) {
          continue;
        }
        if (cell.text != null) {
          rows.text(cell.column, cell.text);
        } else {
          NumberFormat format =
              cell.style < styles.size() ? styles.get(cell.style) : NumberFormat.GENERAL;
          rows.number(cell.column, cell.number, format, from1904);
        }
      }
    }
  }

  /** Null for a number. A text follows in a record of its own. */
  private static @Nullable String resultText(FormulaRecord formula) {
    CellType type = formula.getCachedResultTypeEnum();
    return switch (type) {
      case NUMERIC -> null;
      case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> "";
    };
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }
}
