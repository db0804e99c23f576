package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faciloc.cli.flow.ClientService;
import org.faciloc.cli.flow.Closing;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** What is said about a plan's sites and clients on the ground. */
public final class ServiceWords {
  private final Result result;
  private final Problem problem;
  private final Flows flows;
  private final ClientService service;

  /** Works out the loads and journeys of a result. */
  public ServiceWords(Result result) {
    this.result = result;
    problem = result.plan().problem();
    flows = new Flows(result.plan());
    service = ClientService.of(flows);
  }

  /** The loads and journeys that the words are about. */
  public Flows flows() {
    return flows;
  }

  /** A warning if a site goes beyond one copy, as many planners take a capacity for a limit. */
  public List<Markup> secondCopies() {
    List<Site> sites =
        flows.summaries().stream()
            .filter(site -> site.peakCopies() > 1)
            .map(site -> problem.sites().get(site.site()))
            .toList();
    if (sites.isEmpty() && (problem.failures() == 0 || result.cost().later().opening() == 0)) {
      return List.of();
    }
    boolean capped =
        problem.sites().stream()
            .anyMatch(site -> site.maxCopies() > 1 && site.maxCopies() < Site.ANY_COPIES);
    return List.of(
        sites.isEmpty()
            ? Markup.of(
                "After a failure the plan <b>exceeds a capacity by adding a second copy</b> of a site.")
            : Markup.of(
                "The plan <b>exceeds the capacity of {} by building a second copy</b> or more: {}.",
                count(sites.size(), "site"),
                Words.list(sites.stream().map(Site::label).toList())),
        Markup.of(
            "If a capacity is a limit, use --hard-capacities{}.",
            capped ? ", and set maxCopies to 1 where it is given" : ""));
  }

  /** The sites that close, a sentence for each moment. */
  public List<Markup> closings() {
    Map<Integer, List<String>> byStage = new TreeMap<>();
    for (Closing closing : flows.closings()) {
      byStage
          .computeIfAbsent(closing.stage(), t -> new ArrayList<>())
          .add(problem.sites().get(closing.site()).id());
    }
    List<Markup> sentences = new ArrayList<>();
    byStage.forEach(
        (t, ids) ->
            sentences.add(
                Markup.of(
                    "Close {}{}.",
                    Words.sites(problem, ids, TextTable.MOST_ROWS),
                    problem.periods().isEmpty()
                        ? ""
                        : Markup.of(
                            " at the start of <bdi>{}</bdi>",
                            Words.name(problem.periods().get(t).id())))));
    return sentences;
  }

  /** How far demand travels, and which clients are shared. */
  public List<Markup> journeys(Assumptions units) {
    List<Markup> sentences = new ArrayList<>();
    if (!Double.isNaN(service.meanDistance())) {
      sentences.add(
          Markup.of(
              "Demand is served from <b>{} away on average</b>, and from {} at most{}.",
              Words.distance(service.meanDistance(), units),
              Words.distance(service.greatestDistance(), units),
              problem.uncertainty().ranksSites() ? ", when nothing fails" : ""));
    }
    if (!service.shared().isEmpty()) {
      sentences.add(clients(service.shared(), "split between sites"));
    }
    return sentences;
  }

  /** How much demand is left unserved, and whose; nothing if all is served. */
  public List<Markup> unserved() {
    Spend spend = result.cost().later();
    if (spend.unservedDemand() == 0 || ChanceWords.isUnservedNegligible(result)) {
      return List.of();
    }
    boolean priced = problem.objective() == Objective.COST;
    Markup total =
        Markup.of(
            "<b>{} of {} units ({}) {}</b>{}{}.",
            amount(spend.unservedDemand()),
            amount(service.demand()),
            priced
                ? percent(spend.unservedDemand() / service.demand())
                : Yardstick.share(spend.unservedDemand() / service.demand(), RoundingMode.HALF_UP),
            priced ? "go unserved" : "are not reached",
            switch (problem.uncertainty()) {
              case NONE -> "";
              case SCENARIOS, FAILURE_PROBABILITIES -> " on average";
              case PERIODS -> " over all periods";
              case FAILURES -> " in the worst case";
            },
            priced ? ", at a cost of " + money(spend.penalty()) : "");
    String how =
        problem.uncertainty().ranksSites()
            ? " even when nothing fails"
            : problem.split() ? " wholly or in part" : "";
    return service.leftOut().isEmpty()
        ? List.of(total)
        : List.of(total, clients(service.leftOut(), "left out" + how));
  }

  private Markup clients(BitSet chosen, String what) {
    List<String> names = chosen.stream().mapToObj(j -> problem.clients().get(j).label()).toList();
    return Markup.of(
        "{} {}{}: {}.",
        count(names.size(), "client"),
        what,
        flows.isStaged() ? " at times" : "",
        Words.list(names));
  }
}
