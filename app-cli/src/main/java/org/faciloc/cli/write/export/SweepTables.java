package org.faciloc.cli.write.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faciloc.analysis.Sweep;
import org.faciloc.analysis.Sweep.Point;
import org.faciloc.cli.wording.SweepWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** The tables of a sweep's export. */
final class SweepTables {
  /** A site that one point's plan opens first. */
  record Opening(double value, Site site, int copies) {}

  private SweepTables() {}

  static ExportTable<Point> points(Sweep sweep) {
    ExportTable<Point> table =
        new ExportTable<>(sweep.points(), point -> List.of())
            .number(sweep.parameter().key(), Point::value)
            .text("status", SweepWords::status)
            .number("cost", of(result -> result.cost().total()))
            .number("lowerBound", Point::lowerBound)
            .number("gap", of(Result::gap))
            .number("sites", of(result -> FirstStage.of(result.plan()).sites().size()));
    if (sweep.problem().objective() == Objective.COVERAGE) {
      table.number("covered", of(Result::covered));
    }
    if (sweep.problem().risk().isPresent()) {
      table
          .number("expectedCost", of(result -> result.cost().expected()))
          .number("tailCost", of(result -> result.cost().tail()));
    }
    return table.text("reason", Point::reason);
  }

  private static ToDoubleFunction<Point> of(ToDoubleFunction<Result> figure) {
    return point -> point.result().map(figure::applyAsDouble).orElse(Double.NaN);
  }

  static ExportTable<Opening> openings(Sweep sweep) {
    List<Opening> rows = new ArrayList<>();
    for (Point point : sweep.planned()) {
      Plan plan = point.result().orElseThrow().plan();
      FirstStage.of(plan)
          .copies()
          .forEach(
              (id, copies) ->
                  rows.add(new Opening(point.value(), Words.site(plan.problem(), id), copies)));
    }
    return new ExportTable<>(rows, row -> List.of(row.site))
        .number(sweep.parameter().key(), Opening::value)
        .text("site", row -> row.site.id())
        .text("name", row -> row.site.label())
        .number("copies", Opening::copies)
        .coordinates(sweep.problem(), Opening::site);
  }
}
