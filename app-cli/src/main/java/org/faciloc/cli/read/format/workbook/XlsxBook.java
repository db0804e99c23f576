package org.faciloc.cli.read.format.workbook;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.format.xml.Xml;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.Zip;
import org.jspecify.annotations.Nullable;

/** What the sheets of an XLSX workbook share: its texts, its formats and its settings. */
final class XlsxBook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int MOST_DEFINITIONS = 1_000_000;

  private final String name;
  private final Zip zip;
  private final Map<String, Link> links;
  private final List<GridFiles.Part> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private boolean from1904;
  private Formulas.Trust trust;

  /** A relationship. The last word of its type is the same in strict and transitional files. */
  private record Link(String type, String part) {}

  XlsxBook(String name, Zip zip) throws IOException {
    this.name = name;
    this.zip = zip;
    String main = Objects.toString(part(links(""), "officeDocument"), "xl/workbook.xml");
    links = links(main);
    trust = part(links, "calcChain") != null ? Formulas.Trust.CALCULATED : Formulas.Trust.UNKNOWN;
    readWorkbook(main);
    String textPart = part(links, "sharedStrings");
    if (textPart != null) {
      readTexts(textPart);
    }
    String stylePart = part(links, "styles");
    if (stylePart != null) {
      readStyles(stylePart);
    }
  }

  List<GridFiles.Part> sheets() {
    return sheets;
  }

  boolean from1904() {
    return from1904;
  }

  Formulas.Trust trust() {
    return trust;
  }

  String text(int index) throws IOException {
    if (index < 0 || index >= texts.size()) {
      throw new IOException("a cell refers to a text that is missing");
    }
    return texts.get(index);
  }

  NumberFormat format(int style) {
    return style >= 0 && style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
  }

  /**
   * False only if a sheet surely has no formula and no merged cell. Far quicker than parsing it.
   */
  boolean mayHaveFormulasOrMerges(String part) throws IOException {
    try (InputStream in = zip.open(part)) {
      byte[] buffer = new byte[1 << 16];
      int last = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int k = 0; k < count; k++) {
          last = last << 8 | (buffer[k] & 0xFF);
          // A name starts after < or after a prefix. UTF-16 has zero bytes.
          int third = last >> 16 & 0xFF;
          if (buffer[k] == 0
              || ((third == '<' || third == ':')
                  && startsFormulaOrMerge(last >> 8 & 0xFF, buffer[k]))) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private static boolean startsFormulaOrMerge(int first, int second) {
    return first == 'f' ? second < 'A' : first == 'm' && second == 'e';
  }

  Xml open(String part) throws IOException {
    return Xml.of(zip.open(part), name);
  }

  private @Nullable String part(Map<String, Link> among, String type) {
    return among.values().stream()
        .filter(link -> link.type.equals(type) && zip.has(link.part))
        .map(Link::part)
        .findFirst()
        .orElse(null);
  }

  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> found = new LinkedHashMap<>();
    if (part.isEmpty() && !zip.has(list)) {
      return found;
    }
    try (Xml xml = open(list)) {
      while (xml.next()) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target").replaceFirst("^\\./", "");
        String path = target.startsWith("/") ? target.substring(1) : folder + target;
        found.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                path.replaceFirst("(?<![^/])[^/]++/\\.\\./", "")));
        Limit.ARCHIVE_MEMBERS.check(found.size(), name);
      }
    }
    return found;
  }

  private void readWorkbook(String part) throws IOException {
    try (Xml xml = open(part)) {
      while (xml.next()) {
        switch (xml.name()) {
          case "sheet" -> addSheet(xml);
          case "workbookPr" -> from1904 |= xml.flag("date1904");
          case "fileVersion" ->
              trust = xml.attribute("appName").equals("Calc") ? Formulas.Trust.RESAVED : trust;
          case "calcPr" -> trust = xml.flag("fullCalcOnLoad") ? Formulas.Trust.PENDING : trust;
          default -> {}
        }
      }
    }
  }

  /** Chart sheets, dialogs and macro sheets hold no table. */
  private void addSheet(Xml xml) throws IOException {
    String title = unescaped(xml.attribute("name"));
    Link link = links.get(xml.attribute("id"));
    boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
    if (link == null && !hidden) {
      throw new IOException("the sheet " + quote(title) + " is missing");
    }
    if (link != null && link.type.equals("worksheet")) {
      sheets.add(
          new GridFiles.Part(
              title,
              hidden ? GridFiles.Visibility.HIDDEN : GridFiles.Visibility.SHOWN,
              new XlsxSheet(name, title, this, link.part)));
      Limit.SHEETS.check(sheets.size(), name);
    }
  }

  private void readTexts(String part) throws IOException {
    long length = 0;
    try (Xml xml = open(part)) {
      while (xml.next()) {
        if (xml.name().equals("si")) {
          String text = richText(xml);
          texts.add(text);
          length += text.length();
          Limit.WORKBOOK_TEXTS.check(texts.size(), name);
          Limit.WORKBOOK_CHARACTERS.check(length, name);
        }
      }
    }
  }

  /** The runs of a text, without the reading aids that Japanese workbooks add. */
  String richText(Xml xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int item = xml.depth(); xml.nextIn(item); ) {
      if (xml.name().equals("rPh")) {
        xml.skip();
      } else if (xml.name().equals("t")) {
        text.append(xml.text());
        Limit.ROW_LENGTH.check(text.length(), name);
      }
    }
    return unescaped(text.toString());
  }

  /** Characters that XML cannot hold are written as _x000D_, and a true _x as _x005F_x. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void readStyles(String part) throws IOException {
    Map<Integer, NumberFormat> own = new HashMap<>();
    try (Xml xml = open(part)) {
      while (xml.next()) {
        boolean formats = xml.name().equals("numFmts");
        if (!formats && !xml.name().equals("cellXfs")) {
          continue;
        }
        for (int list = xml.depth(); xml.nextIn(list); xml.skip()) {
          int id = XlsxSheet.whole(xml.attribute("numFmtId"), 0);
          if (formats) {
            own.put(id, NumberFormat.of(xml.attribute("formatCode")));
          } else {
            styles.add(own.getOrDefault(id, NumberFormat.builtIn(id)));
          }
          if (own.size() + styles.size() > MOST_DEFINITIONS) {
            throw new IOException("it has more formats than a spreadsheet program allows");
          }
        }
      }
    }
  }
}
