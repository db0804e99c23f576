package org.faciloc.cli.write.summary;

import java.util.List;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.SweepWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.solve.Status;

/** The summary of {@code sweep}. */
public final class SweepSummary {
  private SweepSummary() {}

  /** A row for each value. */
  public static List<String> of(Sweep sweep, Provenance input) {
    SweepWords words = new SweepWords(sweep, input);
    TextTable<Sweep.Point> table = new TextTable<>(sweep.points(), sweep.points().size());
    words.columns().forEach(column -> table.right(column.heading(), column.cell()));
    table.left("Opens", point -> SweepWords.opens(point).toString());
    boolean provable = sweep.problem().anywhere().isEmpty();
    return new Lines()
        .add(words.headline())
        .addAll(words.findings())
        .table("The best plan found for each value", table)
        .add("")
        .add(Words.problem(sweep.parameter().unset(sweep.problem())))
        .rules(words.rules())
        .add(
            RuleWords.travel(
                sweep.planned().get(0).result().orElseThrow().plan().problem(),
                input.assumptions()))
        .addAll(
            provable || sweep.status() != Status.FINISHED
                ? List.of(AnalysisWords.exactness(sweep.status()))
                : List.of())
        .list();
  }
}
