package org.faciloc.cli.read.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Writes one sheet in each format, from comma-separated lines and merged ranges such as A1:A2. */
public enum Spreadsheets {
  XLSX {
    @Override
    public byte[] of(String sheet, String lines, String... merged) {
      StringBuilder xml = new StringBuilder("<sheetData>");
      for (String line : lines.split("\n")) {
        xml.append("<row>");
        for (String cell : line.split(",")) {
          xml.append(
              cell.startsWith("<")
                  ? cell
                  : isNumber(cell)
                      ? "<c><v>" + cell + "</v></c>"
                      : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        xml.append("</row>");
      }
      xml.append("</sheetData><mergeCells>");
      Stream.of(merged).forEach(range -> xml.append("<mergeCell ref='" + range + "'/>"));
      return Archives.zip(xlsxParts(sheet, xml + "</mergeCells>"));
    }
  },
  ODS {
    @Override
    public byte[] of(String sheet, String lines, String... merged) {
      StringBuilder xml = new StringBuilder();
      String[] rows = lines.split("\n");
      for (int r = 0; r < rows.length; r++) {
        xml.append("<table:table-row>");
        String[] cells = rows[r].split(",");
        for (int c = 0; c < cells.length; c++) {
          String span = "";
          for (String range : merged) {
            CellRangeAddress area = CellRangeAddress.valueOf(range);
            if (range.startsWith(new CellReference(r, c).formatAsString() + ":")) {
              span =
                  " table:number-rows-spanned='%d' table:number-columns-spanned='%d'"
                      .formatted(area.getLastRow() - r + 1, area.getLastColumn() - c + 1);
            }
          }
          String type = isNumber(cells[c]) ? "'float' office:value='" + cells[c] + "'" : "'string'";
          xml.append(
              cells[c].startsWith("<")
                  ? cells[c]
                  : "<table:table-cell office:value-type=%s%s><text:p>%s</text:p></table:table-cell>"
                      .formatted(type, span, cells[c]));
        }
        xml.append("<table:table-cell table:number-columns-repeated='16000'/></table:table-row>");
      }
      return ods(
          sheet,
          xml
              + "<table:table-row table:number-rows-repeated='1048000'><table:table-cell/></table:table-row>");
    }
  },
  XLS {
    @Override
    public byte[] of(String name, String lines, String... merged) {
      try (HSSFWorkbook book = new HSSFWorkbook()) {
        HSSFSheet sheet = book.createSheet(name);
        String[] rows = lines.split("\n");
        for (int r = 0; r < rows.length; r++) {
          HSSFRow row = sheet.createRow(r);
          String[] cells = rows[r].split(",");
          for (int c = 0; c < cells.length; c++) {
            fill(row.createCell(c), cells[c], book);
          }
        }
        Stream.of(merged).forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** "=A1" is a formula, and "0.5@0%" a number with its format. */
    private void fill(HSSFCell cell, String text, HSSFWorkbook book) {
      String[] parts = text.split("@");
      if (text.startsWith("=")) {
        cell.setCellFormula(text.substring(1));
      } else if (isNumber(parts[0])) {
        cell.setCellValue(Double.parseDouble(parts[0]));
      } else {
        cell.setCellValue(text);
      }
      if (parts.length > 1) {
        HSSFCellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(parts[1]));
        cell.setCellStyle(style);
      }
    }
  };

  /** In XLSX and ODS, a cell that starts with a bracket is written as it is. */
  public abstract byte[] of(String sheet, String lines, String... merged);

  /** A strict workbook with a chart sheet first, and with neither styles nor shared texts. */
  static Map<String, String> xlsxParts(String sheet, String content) {
    String link =
        "<Relationship Id='%s' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/%1$s' Target='%s'/>";
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "xl/workbook.xml",
        "<x:workbook xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'><x:sheets><x:sheet name='Clients chart' r:id='chartsheet'/>"
            + "<x:sheet name='"
            + sheet
            + "' r:id='worksheet'/></x:sheets></x:workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + link.formatted("chartsheet", "chart.xml")
            + link.formatted("worksheet", "/xl/sheet.xml")
            + link.formatted("sharedStrings", "texts.xml")
            + link.formatted("styles", "styles.xml")
            + "</Relationships>");
    parts.put("xl/sheet.xml", "<worksheet>" + content + "</worksheet>");
    return parts;
  }

  static byte[] ods(String sheet, String rows) {
    return Archives.zip(
        Map.of(
            "content.xml",
            "<office:document-content><table:table table:name='"
                + sheet
                + "'>"
                + rows
                + "</table:table></office:document-content>"));
  }

  private static boolean isNumber(String cell) {
    return cell.matches("-?\\d+(\\.\\d+)?");
  }
}
