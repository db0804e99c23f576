package org.faciloc.cli.read.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.read.table.grid.GridFormats;

/**
 * A file as the user named it.
 *
 * @param file the file itself
 * @param sheet what followed the # in BOOK.xlsx#SHEET; empty if nothing did
 */
record TablePath(Path file, String sheet) {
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

  boolean hasTableExtension(GridFormats formats) {
    return !sheet.isEmpty() || formats.standing(extension()).isPresent();
  }

  String extension() {
    return GridFile.extensionOf(String.valueOf(file.getFileName()));
  }

  /** The file's name without its extension. */
  String stem() {
    return GridFile.stemOf(String.valueOf(file.getFileName()));
  }

  /** The files in a folder that may be tables, in order of name. */
  static List<Path> tablesIn(Path folder, GridFormats formats) {
    try (Stream<Path> files = Files.list(folder)) {
      List<TablePath> all =
          files
              .sorted()
              .map(file -> new TablePath(file, ""))
              .filter(path -> Files.isRegularFile(path.file) && path.mayBeTable(formats))
              .toList();
      return all.stream()
          .filter(path -> !path.givesWay(all, formats))
          .map(TablePath::file)
          .toList();
    } catch (IOException e) {
      throw FileFaults.unreadable(folder, e);
    }
  }

  private boolean mayBeTable(GridFormats formats) {
    String name = String.valueOf(file.getFileName());
    if (name.startsWith(".") || name.startsWith("~$")) {
      return false;
    }
    return hasTableExtension(formats)
        || (RoleGuess.byName(stem()) != null
            && (extension().equals("txt")
                || (extension().equals("json") && formats.recognises(file))));
  }

  /** Whether another file is the likelier source of the same table. */
  private boolean givesWay(List<TablePath> others, GridFormats formats) {
    GridFormat.Standing own = standing(formats);
    if (own == GridFormat.Standing.TABLE) {
      return false;
    }
    Role role = RoleGuess.byName(stem());
    for (TablePath other : others) {
      boolean sameStem = other.stem().equalsIgnoreCase(stem());
      if (sameStem && extension().equals("dbf") && other.extension().equals("shp")) {
        return true;
      }
      if (other.standing(formats).compareTo(own) < 0
          && (sameStem
              || (role == null
                  ? own == GridFormat.Standing.LAST_RESORT
                  : role == RoleGuess.byName(other.stem())))) {
        return true;
      }
    }
    return false;
  }

  private GridFormat.Standing standing(GridFormats formats) {
    return formats.standing(extension()).orElse(GridFormat.Standing.TABLE);
  }
}
