package org.faciloc.cli.read.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.table.column.Block;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.Row;

/** Finds the tables that stand side by side, or one below another, on one sheet. */
final class SeveralTables {
  private record Found(Block block, Table table, Role role, boolean named) {}

  private SeveralTables() {}

  /** A part for each table, called after its role; or the sheet itself if it is one table. */
  static List<GridFiles.Part> in(GridFiles.Part sheet, Reading reading) {
    List<Block> blocks;
    try {
      blocks = Block.of(sheet.grid(), reading.choices());
    } catch (BadInputException e) {
      // Whoever needs this sheet meets the fault again.
      return List.of(sheet);
    }
    if (blocks.size() < 2) {
      return List.of(sheet);
    }
    List<Found> found = blocks.stream().flatMap(block -> asTable(block, reading).stream()).toList();
    if (found.stream().map(Found::role).distinct().count() < 2 || !areApart(found)) {
      return List.of(sheet);
    }
    reading.note(
        sheet.grid().name(), "it holds " + found.size() + " tables, with empty cells between them");
    for (Block block : blocks) {
      if (found.stream().noneMatch(table -> table.block.equals(block))) {
        reading.warn(block.name(), "these cells were not read; move them to a sheet of their own");
      }
    }
    return found.stream()
        .map(table -> new GridFiles.Part(table.role.key(), sheet.visibility(), table.block))
        .toList();
  }

  private static Optional<Found> asTable(Block block, Reading reading) {
    Table table;
    try {
      table = new Table(block, reading);
    } catch (BadInputException e) {
      return Optional.empty();
    }
    int first = table.columns().findFirst().orElse(0);
    String name =
        RoleGuess.byName(block.title()) != null ? block.title() : table.heading(first).text();
    Role role = RoleGuess.of(name, table);
    if (!RoleGuess.isLocated(table)
        && table.heading(first).text().isEmpty()
        && RoleGuess.isBareMatrix(table)) {
      role = Role.DISTANCES;
    }
    boolean ofPlaces = role == Role.SITES || role == Role.CLIENTS || role == Role.PLACES;
    boolean standsAlone =
        !ofPlaces
            || RoleGuess.isLocated(table)
            || ((table.isText(first) || RoleGuess.has(table, Role.PLACES, Field.ID, 4))
                && !table.repeats(first));
    return role == null || !standsAlone
        ? Optional.empty()
        : Optional.of(new Found(block, table, role, RoleGuess.byName(name) == role));
  }

  /** One table with a gap in it has the same rows on both sides, and no header twice. */
  private static boolean areApart(List<Found> found) {
    List<String> headers =
        found.stream()
            .map(Found::table)
            .flatMap(table -> table.columns().mapToObj(column -> table.heading(column).key()))
            .toList();
    return found.stream().allMatch(Found::named)
        || new HashSet<>(headers).size() < headers.size()
        || found.stream()
                .map(each -> each.table.sample().stream().map(Row::line).toList())
                .distinct()
                .count()
            > 1;
  }
}
