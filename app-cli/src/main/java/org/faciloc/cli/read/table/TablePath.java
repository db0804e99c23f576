package org.faciloc.cli.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.FileFaults;

/**
 * A file as the user named it.
 *
 * @param file the file itself
 * @param sheet what followed the # in BOOK.xlsx#SHEET; empty if nothing did
 */
record TablePath(Path file, String sheet) {
  private static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "tab", "xlsx", "xlsm", "geojson", "wkt");

  /** Spreadsheets that cannot be read, but must not be passed over as if they were not there. */
  private static final List<String> OTHER_SPREADSHEETS = List.of("xls", "xlsb", "ods");

  static TablePath of(Path path) {
    String text = path.toString();
    if (text.indexOf('#') >= 0 && !Files.exists(path)) {
      for (int at = text.indexOf('#', 1); at > 0; at = text.indexOf('#', at + 1)) {
        Path file = Path.of(text.substring(0, at));
        if (Files.isRegularFile(file)) {
          return new TablePath(file, text.substring(at + 1));
        }
      }
    }
    return new TablePath(path, "");
  }

  boolean hasTableExtension() {
    return !sheet.isEmpty()
        || EXTENSIONS.contains(extension())
        || OTHER_SPREADSHEETS.contains(extension());
  }

  String extension() {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** The file's name without its extension. */
  String stem() {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The files in a folder that may be tables, in order of name. */
  static List<Path> tablesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && new TablePath(file, "").mayBeTable())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileFaults.unreadable(folder, e);
    }
  }

  private boolean mayBeTable() {
    String name = String.valueOf(file.getFileName());
    if (name.startsWith(".") || name.startsWith("~$")) {
      return false;
    }
    boolean unsure = extension().equals("txt") || (extension().equals("json") && holdsFeatures());
    return hasTableExtension() || (unsure && RoleGuess.byName(stem()) != null);
  }

  private boolean holdsFeatures() {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1024), ISO_8859_1).replace("\0", "").contains("\"Feature");
    } catch (IOException e) {
      throw FileFaults.unreadable(file, e);
    }
  }
}
