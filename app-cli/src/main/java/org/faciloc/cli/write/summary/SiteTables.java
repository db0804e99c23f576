package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.SiteSummary;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** The sites that a plan opens, the busiest first. */
final class SiteTables {
  private static final int MOST_LATER = 8;

  private final Flows flows;
  private final Plan plan;
  private final Problem problem;
  private final List<SiteSummary> sites;
  private final boolean hasCopies;

  /** The copies of a site that scenarios add. */
  private record Addition(SiteSummary use, double chance, int most) {}

  SiteTables(Flows flows) {
    this.flows = flows;
    plan = flows.plan();
    problem = plan.problem();
    sites = new ArrayList<>(flows.summaries());
    sites.sort(Comparator.comparingDouble(site -> -site.load()));
    hasCopies = sites.stream().anyMatch(site -> site.peakCopies() > 1);
  }

  void addTo(Lines lines) {
    if (!problem.periods().isEmpty()) {
      addTimetable(lines);
      return;
    }
    List<SiteSummary> now = sites.stream().filter(site -> plan.copies(site.site()) > 0).toList();
    if (!now.isEmpty()) {
      lines.table(flows.isStaged() ? "Open now" : "Open", openNow(now));
    }
    if (flows.isStaged()) {
      addLater(lines);
    }
  }

  private TextTable<SiteSummary> openNow(List<SiteSummary> now) {
    TextTable<SiteSummary> table = named(now);
    if (hasCopies) {
      table.right(flows.isStaged() ? "Copies now" : "Copies", s -> amount(plan.copies(s.site())));
    }
    String load =
        flows.isStaged()
            ? "Mean load"
            : problem.uncertainty().ranksSites() ? "Normal load" : "Load";
    return table
        .right(load, s -> amount(s.load()))
        .right("Peak load", s -> flows.isStaged() ? amount(s.peakLoad()) : "")
        .right(flows.isStaged() ? "Peak capacity" : "Capacity", this::capacity)
        .right(flows.isStaged() ? "Mean use" : "Used", this::used)
        .left("", s -> site(s.site()).existing() ? "existing" : "");
  }

  private String capacity(SiteSummary use) {
    Site site = site(use.site());
    return site.hasCapacity() ? amount(use.peakCopies() * site.capacity()) : "";
  }

  private String used(SiteSummary use) {
    Site site = site(use.site());
    return site.hasCapacity() ? percent(use.load() / (use.copies() * site.capacity())) : "";
  }

  private void addTimetable(Lines lines) {
    sites.sort(Comparator.comparingInt(SiteSummary::firstStage));
    if (!sites.isEmpty()) {
      TextTable<SiteSummary> table =
          named(sites)
              .left("From", this::firstPeriod)
              .right("Copies", s -> hasCopies ? amount(s.peakCopies()) : "")
              .right("Peak load", s -> amount(s.peakLoad()))
              .right("Peak capacity", this::capacity)
              .right("Mean use", this::used);
      lines.table("Open", table);
    }
  }

  private String firstPeriod(SiteSummary use) {
    return site(use.site()).existing()
        ? "existing"
        : Words.name(problem.periods().get(use.firstStage()).id());
  }

  private void addLater(Lines lines) {
    List<Addition> additions =
        sites.stream()
            .map(this::addition)
            .filter(addition -> addition.most > 0)
            .sorted(Comparator.comparingDouble(addition -> -addition.chance))
            .toList();
    if (additions.isEmpty()) {
      return;
    }
    TextTable<Addition> table =
        new TextTable<>(additions, MOST_LATER)
            .left("Site", a -> Words.name(site(a.use.site()).label()))
            .left("Id", a -> Words.idBesideName(site(a.use.site())))
            .right("Chance", a -> percent(a.chance))
            .right("Copies, at most", a -> hasCopies ? amount(a.most) : "")
            .right("Peak load", a -> amount(a.use.peakLoad()))
            .right("Peak capacity", a -> capacity(a.use));
    lines.table("Add later, in the scenarios that call for it", table);
  }

  private Addition addition(SiteSummary use) {
    int site = use.site();
    double chance = 0;
    int most = 0;
    for (int t = 0; t < problem.scenarios().size(); t++) {
      chance += flows.added(t, site) > 0 ? flows.share(t) : 0;
      most = Math.max(most, flows.added(t, site));
    }
    return new Addition(use, chance, most);
  }

  private TextTable<SiteSummary> named(List<SiteSummary> rows) {
    return new TextTable<>(rows)
        .left("Site", s -> Words.name(site(s.site()).label()))
        .left("Id", s -> Words.idBesideName(site(s.site())));
  }

  private Site site(int i) {
    return problem.sites().get(i);
  }
}
