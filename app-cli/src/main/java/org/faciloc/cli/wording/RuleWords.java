package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;

/** The rules and prices under which a plan is called the best, and the limits that it reaches. */
public final class RuleWords {
  private static final int MOST_GROUPS = 3;

  private RuleWords() {}

  /** Every rule in force, a clause each. */
  public static List<String> inForce(Problem problem, Assumptions units) {
    List<String> rules = new ArrayList<>();
    int most = problem.maxSites().orElse(Group.ANY);
    if (problem.minSites() > 0 || most < Group.ANY) {
      rules.add(between(problem.minSites(), most) + " open");
    }
    List<Group> groups =
        problem.groups().stream()
            .filter(group -> group.min() > 0 || group.max() < Group.ANY)
            .toList();
    if (groups.size() > MOST_GROUPS) {
      rules.add("limits on " + count(groups.size(), "group") + " of sites");
    } else {
      groups.forEach(
          group -> rules.add(between(group.min(), group.max()) + " in " + Words.name(group.id())));
    }
    problem.budget().ifPresent(budget -> rules.add("a budget of " + Words.price(budget, units)));
    addSiteRules(problem, rules);
    rules.add(problem.split() ? "clients may be split between sites" : "one site for each client");
    problem
        .maxDistance()
        .ifPresent(
            far -> rules.add("none served from beyond " + Words.stated(far, units.distanceUnit())));
    problem
        .serviceLevel()
        .ifPresent(
            level ->
                rules.add(
                    "at least "
                        + share(level.share())
                        + " of demand served within "
                        + Words.stated(level.distance(), units.distanceUnit())));
    long optional = problem.clients().stream().filter(Client::hasPenalty).count();
    if (optional > 0 && problem.objective() == Objective.COST) {
      rules.add(count(optional, "client") + " may go unserved, at a penalty");
    }
    if (problem.roundDistances() != DistanceRounding.NONE) {
      rules.add(
          "distances rounded "
              + (problem.roundDistances() == DistanceRounding.DOWN ? "down" : "to the nearest"));
    }
    rules.addAll(RiskWords.inForce(problem));
    addChances(problem, rules);
    return rules;
  }

  private static void addSiteRules(Problem problem, List<String> rules) {
    BiConsumer<String, Predicate<Site>> rule =
        (clause, holds) -> {
          long sites = problem.sites().stream().filter(holds).count();
          if (sites > 0) {
            rules.add(
                clause
                    + (sites == problem.sites().size() ? "" : " (" + count(sites, "site") + ")"));
          }
        };
    rule.accept("hard capacities", site -> site.hasCapacity() && site.maxCopies() == 1);
    rule.accept(
        "capacity in a limited number of copies",
        site -> site.hasCapacity() && site.maxCopies() > 1 && site.maxCopies() < Site.ANY_COPIES);
    rule.accept(
        "capacity in any number of copies",
        site -> site.hasCapacity() && site.maxCopies() == Site.ANY_COPIES);
    rule.accept("minimum loads", site -> site.minLoad() > 0);
    rule.accept("existing sites stay open", site -> site.existing() && !site.mayClose());
    rule.accept("existing sites may close", site -> site.existing() && site.mayClose());
  }

  private static void addChances(Problem problem, List<String> rules) {
    DoubleSummaryStatistics chances =
        problem.sites().stream()
            .mapToDouble(Site::failureProbability)
            .filter(chance -> chance > 0)
            .summaryStatistics();
    if (chances.getCount() > 0) {
      rules.add(
          count(chances.getCount(), "site")
              + " may be down, with a chance of "
              + (chances.getMin() < chances.getMax() ? "up to " : "")
              + Faults.number(BigDecimal.valueOf(chances.getMax()).movePointRight(2).doubleValue())
              + "%");
    }
  }

  private static String between(int fewest, int most) {
    if (fewest == most) {
      return "exactly " + count(most, "site");
    }
    if (most == Group.ANY) {
      return "at least " + count(fewest, "site");
    }
    return (fewest > 0 ? amount(fewest) + " to " : "at most ") + count(most, "site");
  }

  /** What travel costs, in the input's units where it gives them. */
  public static String travel(Problem problem, Assumptions units) {
    if (problem.objective() != Objective.COST) {
      return ObjectiveWords.terms(problem);
    }
    return "Travel costs "
        + Words.stated(problem.costPerDistance(), units.currency())
        + " per "
        + Objects.requireNonNullElse(units.demandUnit(), "unit of demand")
        + " and "
        + Objects.requireNonNullElse(units.distanceUnit(), "unit of distance")
        + (problem.distances() instanceof StraightLines ? ", in straight lines." : ".");
  }

  /** The limits that a plan has reached, a sentence for each rule. */
  public static List<Markup> binding(Plan plan, Assumptions units) {
    Map<String, List<BindingLimit>> byRule = new LinkedHashMap<>();
    for (BindingLimit limit : Costing.bindingLimits(plan)) {

      String rule = limit.field() + (limit.field().equals("groups") ? limit.upper() : "");
      byRule.computeIfAbsent(rule, unused -> new ArrayList<>()).add(limit);
    }
    if (isExact(plan.problem()) && byRule.containsKey("maxSites")) {
      byRule.remove("minSites");
    }
    return byRule.values().stream().map(limits -> reached(plan.problem(), limits, units)).toList();
  }

  private static boolean isExact(Problem problem) {
    return problem.minSites() == problem.maxSites().orElse(Group.ANY);
  }

  private static Markup reached(Problem problem, List<BindingLimit> limits, Assumptions units) {
    BindingLimit limit = limits.get(0);
    String open = count((long) limit.used(), "site");
    return switch (limit.field()) {
      case "maxSites" ->
          Markup.of(
              "The plan has {} open, {}.",
              open,
              isExact(problem) ? "as required" : "the most allowed");
      case "minSites" -> Markup.of("The plan has {} open, the fewest allowed.", open);
      case "groups" ->
          Markup.of(
              "{} the {} sites allowed: {}.",
              limits.size() == 1 ? "1 group has" : count(limits.size(), "group") + " have",
              limit.upper() ? "most" : "fewest",
              Words.list(limits.stream().map(BindingLimit::subject).toList()));
      case "budget" ->
          Markup.of(
              "The plan spends {} of its budget of {}.", money(limit.used()), money(limit.limit()));
      case "maxDistance" -> {
        Yardstick yardstick = new Yardstick(problem, units);
        yield Markup.of(
            "The longest trip{} is {}, where {} is allowed.",
            problem.failures() > 0 ? " after a failure" : "",
            yardstick.length(limit.used()),
            yardstick.stated(limit.limit()));
      }
      case "maxCopies" -> sites(problem, limits, "at or near full capacity");
      case "minLoad" -> sites(problem, limits, "at or near the minimum load");
      case "serviceLevel" ->
          Markup.of(
              "{} of demand is served from near enough, where {} is required.",
              share(limit.used()),
              share(limit.limit()));
      default ->
          Markup.of(
              "{} is {}, and the plan is at {}.",
              limit.field(),
              amount(limit.limit()),
              amount(limit.used()));
    };
  }

  private static Markup sites(Problem problem, List<BindingLimit> limits, String state) {
    List<String> names =
        limits.stream().map(limit -> Words.site(problem, limit.subject()).label()).toList();
    return Markup.of(
        "{} {} {}: {}.",
        count(names.size(), "site"),
        names.size() == 1 ? "is" : "are",
        state,
        Words.list(names));
  }

  /** A service level of 99.5% must not read as 100%. */
  private static String share(double share) {
    return Faults.number(Math.rint(10_000 * share) / 100) + "%";
  }
}
