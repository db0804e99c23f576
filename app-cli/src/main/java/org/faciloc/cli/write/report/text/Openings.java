package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;

/** What to open, by name: the first stage and, with periods, the next few openings. */
final class Openings {
  private static final int MOST_SITES = 40;
  private static final int MOST_ROWS = 6;

  private Openings() {}

  static Html of(Plan plan) {
    Problem problem = plan.problem();
    List<Html> rows = new ArrayList<>();
    String first = problem.stages().isEmpty() ? "Sites" : "Open now";
    addRow(rows, first, FirstStage.of(plan).copies(), problem);
    for (int t = 1; t < problem.periods().size() && rows.size() < MOST_ROWS; t++) {
      addRow(rows, "In " + problem.periods().get(t).id(), plan.openedIn(t), problem);
    }
    return Html.of("{}", rows);
  }

  private static void addRow(
      List<Html> rows, String when, Map<String, Integer> open, Problem problem) {
    List<Html> items = new ArrayList<>();
    open.entrySet().stream()
        .limit(MOST_SITES)
        .forEach(site -> items.add(item(problem, site.getKey(), site.getValue())));
    if (open.size() > MOST_SITES) {
      items.add(Html.of("<li class=\"more\">and {} more</li>", open.size() - MOST_SITES));
    }
    if (!items.isEmpty()) {
      rows.add(Html.of("<div class=\"chosen\"><h2>{}</h2><ul>{}</ul></div>", when, items));
    }
  }

  private static Html item(Problem problem, String id, int copies) {
    boolean existing = problem.sites().get(problem.siteIndex(id)).existing();
    String note = (copies > 1 ? copies + " copies " : "") + (existing ? "existing" : "");
    return Html.of("<li>{} <small>{}</small></li>", Say.site(problem, id), note.strip());
  }
}
