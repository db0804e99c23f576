package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.format.xml.Xml;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.read.table.grid.Zip;

/** OpenDocument spreadsheets, zipped or flat. */
public final class OdsFormat implements GridFormat {
  private static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";
  private static final String CONTENT = "content.xml";

  /** Opens the document again from its start. */
  interface Document {
    Xml open() throws IOException;
  }

  @Override
  public List<String> extensions() {
    return List.of("ods", "fods");
  }

  @Override
  public boolean recognises(GridFile file) throws IOException {
    return file.isZip()
        ? file.hasMember("content\\.xml")
            && !file.head().matches("(?s).*opendocument\\.(text|pres|graph).*")
        : file.headText().startsWith("<")
            && (file.head().contains(MEDIA_TYPE) || file.extension().equals("fods"));
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) {
    String name = file.name();
    try {
      if (!file.isZip()) {
        return sheets(name, () -> Xml.of(Files.newInputStream(file.path()), name));
      }
      Zip zip = files.keep(new Zip(file));
      refusePassword(name, zip);
      return sheets(name, () -> Xml.of(zip.open(CONTENT), name));
    } catch (IOException e) {
      throw Sheet.damaged(name, e);
    }
  }

  private static void refusePassword(String name, Zip zip) throws IOException {
    String manifest = "META-INF/manifest.xml";
    if (zip.has(manifest)) {
      try (Xml xml = Xml.of(zip.open(manifest), name)) {
        while (xml.next()) {
          if (xml.name().equals("encryption-data")) {
            throw new BadInputException(name, "the workbook has a password; save it without one");
          }
        }
      }
    }
  }

  private static List<GridFiles.Part> sheets(String name, Document document) throws IOException {
    List<GridFiles.Part> sheets = new ArrayList<>();
    Set<String> hidingStyles = new HashSet<>();
    String style = "";
    try (Xml xml = document.open()) {
      while (xml.next()) {
        if (xml.name().equals("style")) {
          style = xml.attribute("name");
        } else if (xml.name().equals("table-properties")
            && xml.attribute("display").equals("false")) {
          hidingStyles.add(style);
        } else if (xml.name().equals("table")) {
          String title = xml.attribute("name");
          boolean hidden = hidingStyles.contains(xml.attribute("style-name"));
          sheets.add(
              new GridFiles.Part(
                  title,
                  hidden ? GridFiles.Visibility.HIDDEN : GridFiles.Visibility.SHOWN,
                  new OdsSheet(name, title, document, sheets.size(), OdsSheet.survey(xml))));
        }
        Limit.SHEETS.check(Math.max(sheets.size(), hidingStyles.size()), name);
      }
    }
    return sheets;
  }
}
