package org.faciloc.cli.read.table;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.GridFiles;

/** Picks the sheets that a path stands for. Any other file counts as a workbook of one sheet. */
final class Sheets {
  private final GridFiles files;
  private final Reading reading;

  Sheets(GridFiles files, Reading reading) {
    this.files = files;
    this.reading = reading;
  }

  /** The table that an option names. */
  Table forRole(Role role, Path path) {
    List<GridFiles.Part> parts = parts(TablePath.of(path));
    List<GridFiles.Part> fitting =
        parts.stream().filter(part -> RoleGuess.byName(part.sheet()) == role).toList();
    if (fitting.size() > 1) {
      throw new BadInputException(
          path,
          "the sheets "
              + Faults.list(names(fitting))
              + " could each hold the "
              + role.key()
              + "; choose with --"
              + role.key()
              + " "
              + path
              + "#SHEET");
    }
    if (fitting.isEmpty() && parts.size() > 1) {
      reading.guess(
          path,
          "no sheet is called "
              + role.key()
              + ", so the first was read; "
              + path
              + "#SHEET names another");
    }
    return new Table((fitting.isEmpty() ? parts : fitting).get(0).grid(), reading);
  }

  /** The sheet that the path names, or else all that are not hidden. */
  List<GridFiles.Part> parts(TablePath path) {
    List<GridFiles.Part> all = files.open(path.file());
    List<GridFiles.Part> parts =
        all.stream()
            .filter(
                part ->
                    path.sheet().isEmpty()
                        ? part.visibility() == GridFiles.Visibility.SHOWN
                        : part.sheet().strip().equalsIgnoreCase(path.sheet().strip()))
            .toList();
    List<String> sheets = names(all).stream().filter(sheet -> !sheet.isEmpty()).toList();
    if (parts.isEmpty()) {
      throw new BadInputException(
          path.file(),
          all.isEmpty()
              ? "there is no sheet or layer in it that holds a table"
              : "there is no sheet "
                  + (path.sheet().isEmpty() ? "that is not hidden" : quote(path.sheet()))
                  + (sheets.isEmpty()
                      ? ", as this is not a workbook"
                      : "; the sheets are " + Faults.list(sheets)));
    }
    List<GridFiles.Part> hidden =
        all.stream().filter(part -> part.visibility() == GridFiles.Visibility.HIDDEN).toList();
    if (path.sheet().isEmpty() && !hidden.isEmpty()) {
      reading.note(path.file(), "hidden sheets were not read: " + Faults.list(names(hidden)));
    }
    return withoutCharts(parts).stream()
        .flatMap(part -> SeveralTables.in(part, reading).stream())
        .toList();
  }

  /** Leaves out each sheet that has no cells and is named after another, as one with a chart is. */
  private static List<GridFiles.Part> withoutCharts(List<GridFiles.Part> parts) {
    Map<Role, List<GridFiles.Part>> byRole = new EnumMap<>(Role.class);
    for (GridFiles.Part part : parts) {
      Role role = RoleGuess.byName(part.sheet());
      if (role != null) {
        byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(part);
      }
    }
    Set<GridFiles.Part> charts = new HashSet<>();
    for (List<GridFiles.Part> namesakes : byRole.values()) {
      if (namesakes.size() > 1) {
        List<GridFiles.Part> empty = namesakes.stream().filter(Sheets::isEmpty).toList();
        charts.addAll(empty.size() < namesakes.size() ? empty : List.of());
      }
    }
    return parts.stream().filter(part -> !charts.contains(part)).toList();
  }

  private static boolean isEmpty(GridFiles.Part part) {
    boolean[] empty = {true};
    part.grid()
        .read(
            row -> {
              empty[0] = false;
              return false;
            });
    return empty[0];
  }

  /** A geodatabase is a folder too, but stands for one file. */
  boolean isFolderOfTables(Path path) {
    return Files.isDirectory(path) && !files.formats().recognises(path);
  }

  /** The files in a folder that may be tables. */
  List<Path> tablesIn(Path folder) {
    return TablePath.tablesIn(folder, files.formats());
  }

  private static List<String> names(List<GridFiles.Part> parts) {
    return parts.stream().map(GridFiles.Part::sheet).toList();
  }
}
