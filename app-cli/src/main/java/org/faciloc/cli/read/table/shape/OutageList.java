package org.faciloc.cli.read.table.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.terminal.Figures;

/** Reads the sites that are down, one scenario and site to a row. */
public final class OutageList {
  private static final Pattern DEGREE =
      Pattern.compile(
          Vocabulary.mentioning(
              "down|up|out|outage|open|closed|failed|working|available|availability|status|state|capacity|probability|chance|share"));

  private OutageList() {}

  /** Replaces the outages of the draft's scenarios. */
  public static void read(Table table, Draft draft) {
    Columns columns = new Columns(table, Role.OUTAGES);
    if (draft.scenarios.isEmpty()) {
      throw columns.fatal(
          "outages belong to scenarios, but there are none; add --scenarios TABLE, or draw outages with --failure-probability and --sample");
    }
    columns.require(Field.SCENARIO, Field.SITE);
    refuseDegrees(columns);
    int scenario = columns.of(Field.SCENARIO);
    int site = columns.of(Field.SITE);
    Ids scenarios = new Ids(table, Limit.STAGES);
    Ids sites = new Ids(table, Limit.SITES);
    List<BitSet> down = new ArrayList<>();
    table.forEachRow(
        0,
        row -> {
          String scenarioId = table.id(row, scenario, "scenario");
          // A scenario with no site beside it has no outage.
          if (!scenarioId.isEmpty() && !row.cell(site).isEmpty()) {
            int t = scenarios.add(scenarioId, row.line(), scenario);
            if (t == down.size()) {
              down.add(new BitSet());
            }
            down.get(t).set(sites.add(row.cell(site), row.line(), site));
          }
        });
    columns.report(Figures.count(down.stream().mapToLong(BitSet::cardinality).sum(), "outage"));
    List<PlaceDraft> stages =
        draft.scenarios.stream().map(stage -> new PlaceDraft(stage.origin, stage.id)).toList();
    if (draft.sites.isEmpty()) {
      return;
    }
    scenarios.requireAmong("scenario", stages, draft.faults);
    sites.requireAmong("site", draft.sites, draft.faults);
    if (draft.faults.isEmpty()) {
      assign(down, scenarios.positionsIn(stages), sites.positionsIn(draft.sites), draft);
    }
  }

  private static void assign(List<BitSet> down, int[] scenarios, int[] sites, Draft draft) {
    draft.scenarios.forEach(stage -> stage.down = List.of());
    for (int t = 0; t < scenarios.length; t++) {
      draft.scenarios.get(scenarios[t]).down =
          down.get(t).stream()
              .map(k -> sites[k])
              .sorted()
              .distinct()
              .mapToObj(i -> draft.sites.get(i).id)
              .toList();
    }
  }

  /** A table of every site's state would otherwise put them all out of use. */
  private static void refuseDegrees(Columns columns) {
    Table table = columns.table();
    for (int column : columns.free().toArray()) {
      boolean flags = table.values(column).anyMatch(cell -> cell.matches("(?i)0|no|n|false"));
      if (flags
          || (table.heading(column).fits(DEGREE)
              && (table.isNumeric(column) || table.values(column).distinct().count() > 1))) {
        throw columns.fatal(
            "every row puts a site wholly out of use, but column "
                + table.label(column)
                + " may say otherwise; keep only the rows of sites that are down, and pass over it with "
                + Role.OUTAGES.ignoring());
      }
    }
  }
}
