package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.flow.Closing;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.NewSiteWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** What to open and close, by name: the first stage and, with periods, the next few openings. */
final class OpeningList {
  private static final int MOST_SITES = 40;
  private static final int MOST_ROWS = 6;

  private OpeningList() {}

  static Markup of(Plan plan, Assumptions units) {
    Problem problem = plan.problem();
    List<Markup> rows = new ArrayList<>();
    String first = problem.stages().isEmpty() ? "Sites" : "Open now";
    addRow(rows, first, FirstStage.of(plan).copies(), problem);
    addClosings(
        rows, problem.periods().isEmpty() ? "Close" : "Close now", Closing.atOnce(plan), problem);
    for (int t = 1; t < problem.periods().size(); t++) {
      String period = problem.periods().get(t).id();
      if (rows.size() < MOST_ROWS) {
        addRow(rows, "In " + period, plan.openedIn(t), problem);
      }
      addClosings(rows, "Close in " + period, plan.closedIn(t), problem);
    }
    List<Markup> places = NewSiteWords.places(problem, units);
    if (!places.isEmpty()) {
      rows.add(
          Markup.of(
              "<div class=\"chosen places\"><h2>Where</h2><ul>{}</ul></div>",
              places.stream().map(place -> Markup.of("<li>{}</li>", place)).toList()));
    }
    return Markup.of("{}", rows);
  }

  private static void addClosings(
      List<Markup> rows, String when, List<String> ids, Problem problem) {
    Map<String, Integer> noCopies = new LinkedHashMap<>();
    ids.forEach(id -> noCopies.put(id, 0));
    addRow(rows, when, noCopies, problem);
  }

  private static void addRow(
      List<Markup> rows, String when, Map<String, Integer> open, Problem problem) {
    List<Markup> items = new ArrayList<>();
    open.entrySet().stream()
        .limit(MOST_SITES)
        .forEach(site -> items.add(item(problem, site.getKey(), site.getValue())));
    if (open.size() > MOST_SITES) {
      items.add(Markup.of("<li class=\"more\">and {} more</li>", open.size() - MOST_SITES));
    }
    if (!items.isEmpty()) {
      rows.add(
          Markup.of(
              "<div class=\"chosen{}\"><h2>{}</h2><ul>{}</ul></div>",
              open.containsValue(0) ? " closing" : "",
              when,
              items));
    }
  }

  private static Markup item(Problem problem, String id, int copies) {
    Site site = Words.site(problem, id);
    String note =
        (copies > 1 ? copies + " copies " : "") + (site.existing() && copies > 0 ? "existing" : "");
    // A bare number would read as a count.
    String noun = site.label().matches("\\d+") ? "Site " : "";
    return Markup.of(
        "<li><bdi>{}{}</bdi> <small>{}</small></li>", noun, site.label(), note.strip());
  }
}
