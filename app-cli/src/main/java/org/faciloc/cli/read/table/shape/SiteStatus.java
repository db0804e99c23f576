package org.faciloc.cli.read.table.shape;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.jspecify.annotations.Nullable;

/** What a cell says about whether a site is open already. */
enum SiteStatus {
  CANDIDATE,
  EXISTING,
  /** Existing, and never to be closed. */
  REQUIRED;

  private static final Pattern YES =
      Pattern.compile("(?iu)1([.,]0+)?|true|t|yes|y|x|✓|✔|ja|j|wahr|oui|vrai|s[ií]|verdadero");
  private static final Pattern NO =
      Pattern.compile("(?iu)0([.,]0+)?|false|f|no|n|nein|falsch|non|faux|falso");
  private static final Pattern OPEN =
      Pattern.compile(
          "(?iu)(?:existing|current)(?:[ _-]"
              + Vocabulary.SITE
              + ")?|exists|(?:already )?open|operating|operational"
              + "|bestehend|bestand|vorhanden|offen|existante?|ouverte?|existente|abiert[oa]");
  private static final Pattern FORCED =
      Pattern.compile(
          "(?iu)required|mandatory|forced|must[ _-]?open|pflicht|erforderlich|obligatoire|requis|obligatori[oa]|requerid[oa]");
  private static final Pattern NEW =
      Pattern.compile(
          "(?iu)(?:new|candidate|potential|proposed)(?:[ _-]"
              + Vocabulary.SITE
              + ")?|option|optional|planned|closed|chosen"
              + "|neu|kandidat|geplant|nouveau|candidat|nuev[oa]|candidat[oa]");
  private static final Pattern MUST = Pattern.compile("required|mandatory|must.*|forced?.*");
  private static final Pattern ABOUT_SITE =
      Pattern.compile("type|kind|category|state|status|role|typ|tipo");

  /** The rank in the vocabulary from which a header alone is too vague. */
  private static final int VAGUE = 2;

  /**
   * Takes the column that says which sites exist. One odd cell is then a fault, not a reason to
   * drop it.
   */
  static void chooseColumn(Columns columns) {
    if (columns.isNamed(Field.EXISTING)) {
      return;
    }
    Table table = columns.table();
    int[] found =
        IntStream.concat(
                columns.free(),
                IntStream.of(columns.of(Field.ROLE)).filter(column -> column != Columns.NONE))
            .filter(column -> holdsStatus(columns, column))
            .boxed()
            .sorted(Comparator.comparingInt(column -> columns.rank(Field.EXISTING, column)))
            .mapToInt(column -> column)
            .toArray();
    if (found.length > 0) {
      columns.take(Field.EXISTING, found[0]);
      if (found.length > 1
          || (columns.rank(Field.EXISTING, found[0]) > VAGUE
              && table.values(found[0]).noneMatch(SiteStatus::saysOpen))) {
        columns.guessed(Field.EXISTING, found[0]);
      }
    }
  }

  private static boolean holdsStatus(Columns columns, int column) {
    Table table = columns.table();
    int rank = columns.rank(Field.EXISTING, column);
    List<String> values =
        table.values(column).filter(cell -> !Numbers.isBlank(cell)).distinct().toList();
    boolean allKnown = values.stream().allMatch(cell -> of(cell, table.heading(column)) != null);
    if (rank < VAGUE || isArcGisType(table.heading(column), values)) {
      return true;
    }
    if (rank != FieldNames.NO_FIT) {
      return allKnown
          || values.stream()
              .anyMatch(cell -> saysOpen(cell) || (rank == VAGUE && YES.matcher(cell).matches()));
    }
    return values.stream().anyMatch(SiteStatus::saysOpen)
        && (table.heading(column).mentions(ABOUT_SITE)
            || (allKnown && values.stream().anyMatch(NEW.asMatchPredicate())));
  }

  /** ArcGIS codes a candidate 0, a required facility 1, a competitor 2 and a chosen one 3. */
  private static boolean isArcGisType(Heading heading, List<String> values) {
    return heading.text().equals("FacilityType")
        && values.stream().allMatch(cell -> cell.matches("[0-3]"));
  }

  static boolean saysOpen(String cell) {
    return OPEN.matcher(cell).matches() || FORCED.matcher(cell).matches();
  }

  /** Whether a cell is a word for a site's status, and so says that its row is a site. */
  static boolean isWord(String cell) {
    return saysOpen(cell) || NEW.matcher(cell).matches();
  }

  /** Reads a cell; null if it is not understood. */
  static @Nullable SiteStatus of(String cell, Heading heading) {
    if (isArcGisType(heading, List.of(cell))) {
      return cell.equals("2") ? null : cell.equals("1") ? REQUIRED : CANDIDATE;
    }
    if (Numbers.isBlank(cell) || NO.matcher(cell).matches() || NEW.matcher(cell).matches()) {
      return CANDIDATE;
    }
    if (FORCED.matcher(cell).matches()) {
      return REQUIRED;
    }
    if (YES.matcher(cell).matches() || OPEN.matcher(cell).matches()) {
      return heading.mentions(MUST) ? REQUIRED : EXISTING;
    }
    return null;
  }
}
