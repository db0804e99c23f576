package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.jspecify.annotations.Nullable;

/** What the numbers in a table of distances are the cost of. */
public enum LaneCosts {
  /** One unit of a client's demand, as distances are. */
  UNIT,
  /** All of it. */
  TOTAL;

  private static final Pattern COST =
      Pattern.compile(".*(?:costs?|kosten)|couts?|cost[eo]s|coste|costo|price|spend|freight");
  private static final Pattern WHOLE =
      Pattern.compile(
          "total.*|totaux|gesamt.*|sum|overall|full|whole|all|lane|trip|assignment|allocation|spend|jahres.*");

  /** Asks the user if a header suggests totals, and the demands make that matter. */
  static LaneCosts of(
      DistanceTable distances, Draft draft, boolean staged, @Nullable LaneCosts chosen) {
    Columns columns = distances.columns;
    if (chosen == TOTAL && staged) {
      throw columns.fatal(
          "total costs hold for one demand, but this varies; give the costs per unit");
    }
    boolean matters =
        staged
            || draft.clients.stream()
                .anyMatch(client -> client.demand != null && client.demand != 1);
    if (chosen != null || !matters) {
      return chosen != null ? chosen : UNIT;
    }
    Table table = columns.table();
    Heading heading =
        table.heading(distances.isMatrix ? Matrix.labelColumn(table) : columns.of(Field.DISTANCE));
    if (distances.isMatrix && !heading.mentions(COST)) {
      heading = Heading.of(table.name().replaceFirst(".*[/\\\\#]", ""));
    }
    boolean onlyTotal = Vocabulary.isTotal(heading.text());
    if (!(heading.mentions(COST) || onlyTotal)
        || heading.perUnit()
        || heading.allWords().anyMatch("unit"::equals)) {
      return UNIT;
    }
    boolean named = columns.isNamed(Field.DISTANCE);
    if (heading.mentions(WHOLE) || !heading.per().isEmpty() || !heading.span().isEmpty()) {
      String doubt =
          quote(heading.text()) + " may be the cost of all of a client's demand, or of one unit";
      if (!named) {
        throw columns.fatal(doubt + "; say which with --lane-costs total or --lane-costs unit");
      }
      columns.warn(
          doubt + ", and was taken as the latter; --lane-costs total or unit settles that");
    } else if (!named) {
      columns.guess(
          quote(heading.text())
              + " was taken as the cost of one unit of demand; --lane-costs unit or total settles that");
    }
    return UNIT;
  }
}
