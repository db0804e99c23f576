package org.faciloc.cli.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.GroupLimits;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Risk;
import org.faciloc.problem.ServiceLevel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the objective, hard capacities and the other limits on a plan. */
final class LimitOptions {
  @Option(
      names = "--objective",
      paramLabel = "cost|coverage|sites|farthest",
      converter = Values.ObjectiveName.class,
      description =
          "What to minimise: the cost (default), the demand out of reach, the number of sites, or the longest trip.")
  @Nullable Objective objective;

  @Option(
      names = "--anywhere",
      description =
          "Let new sites stand at any point, on the terms of --opening-cost, --capacity and the like.")
  boolean anywhere;

  @Option(
      names = "--hard-capacities",
      description = "Make each capacity a limit: no site takes a second copy.")
  boolean hardCapacities;

  @Option(
      names = "--max-copies",
      paramLabel = "N",
      converter = Values.FromOne.class,
      description = "The most copies at each site that has no such limit.")
  @Nullable Integer maxCopies;

  @Option(names = "--split", description = "Let several sites share a client.")
  boolean split;

  @Option(
      names = "--min-load",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The least that an open site serves, for each that has no such limit.")
  @Nullable Double minLoad;

  @Option(
      names = "--running-cost",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The cost of being open, once or in every period, for each site that has none.")
  @Nullable Double runningCost;

  @Option(
      names = "--closing-cost",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "Let existing sites close, at this price if they have none.")
  @Nullable Double closingCost;

  @Option(
      names = "--failure-probability",
      paramLabel = "P",
      converter = Values.Share.class,
      description = "The chance that a site is down, for each that has none.")
  @Nullable Double failureProbability;

  @Option(
      names = "--min-sites",
      paramLabel = "N",
      converter = Values.FromZero.class,
      description = "Have at least N sites open.")
  @Nullable Integer minSites;

  @Option(
      names = "--exact-sites",
      paramLabel = "N",
      converter = Values.FromZero.class,
      description = "Have exactly N sites open.")
  @Nullable Integer exactSites;

  @Option(
      names = "--group",
      paramLabel = "NAME=MIN..MAX",
      description = "How many sites of a group are open, as in north=1..3, north=..3 or north=2.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--per-group",
      paramLabel = "MIN..MAX",
      converter = Values.Counts.class,
      description = "The same, for each group that has no limits.")
  @Nullable GroupLimits perGroup;

  @Option(
      names = "--budget",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The most to spend on opening and closing sites.")
  @Nullable Double budget;

  @Option(
      names = "--service-level",
      paramLabel = "SHARE@DISTANCE",
      converter = Values.ShareWithin.class,
      description = "0.9@50 serves 90%% of demand from within a distance of 50.")
  @Nullable ServiceLevel serviceLevel;

  @Option(
      names = "--round-distances",
      paramLabel = "down|nearest",
      converter = Values.DistanceRoundingName.class,
      description = "Make all distances whole numbers.")
  @Nullable DistanceRounding roundDistances;

  @Option(
      names = "--risk",
      paramLabel = "WEIGHT@LEVEL",
      converter = Values.WeightAtLevel.class,
      description =
          "Put this weight on the dearest scenarios (CVaR): 0.5@0.9 is half on the dearest tenth, 1@1 all on the dearest one.")
  @Nullable Risk risk;

  /** Whether an option limits copies, so that capacities are meant to count. */
  boolean limitsCopies() {
    return hardCapacities || maxCopies != null;
  }

  /** Adds these options to the others. */
  void addTo(Settings overrides, FillIns fillIns) {
    refuseBoth(
        hardCapacities && maxCopies != null && maxCopies > 1, "--hard-capacities", "--max-copies");
    refuseBoth(hardCapacities && fillIns.softCapacities, "--hard-capacities", "--soft-capacities");
    refuseBoth(exactSites != null && minSites != null, "--exact-sites", "--min-sites");
    refuseBoth(
        exactSites != null && overrides.get(Setting.MAX_SITES) != null,
        "--exact-sites",
        "--max-sites");
    if (limitsCopies()) {
      fillIns.set(SiteNumber.MAX_COPIES, maxCopies != null ? maxCopies : 1.0);
    }
    fillIns
        .set(SiteNumber.MIN_LOAD, minLoad)
        .set(SiteNumber.RUNNING_COST, runningCost)
        .set(SiteNumber.CLOSING_COST, closingCost)
        .set(SiteNumber.FAILURE_PROBABILITY, failureProbability);
    overrides
        .set(Setting.OBJECTIVE, objective)
        .set(Setting.SPLIT, split ? true : null)
        .set(Setting.MIN_SITES, exactSites != null ? exactSites : minSites)
        .set(Setting.MAX_SITES, exactSites)
        .set(Setting.BUDGET, budget)
        .set(Setting.RISK, risk)
        .set(Setting.SERVICE_LEVEL, serviceLevel)
        .set(Setting.ROUND_DISTANCES, roundDistances);
    overrides.perGroup = perGroup;
    groups.forEach(option -> addGroup(option, overrides));
  }

  private static void addGroup(String option, Settings overrides) {
    int equals = option.lastIndexOf('=');
    GroupLimits limits = equals > 0 ? Values.Counts.parse(option.substring(equals + 1)) : null;
    if (limits == null) {
      throw new BadInputException(
          "--group " + option, "write NAME=MIN..MAX with MIN at most MAX, as in north=1..3");
    }
    String name = Normalizer.normalize(option.substring(0, equals).strip(), Normalizer.Form.NFC);
    if (overrides.groups.put(name, limits) != null) {
      throw new BadInputException("--group " + option, "that group is already given; keep one");
    }
  }

  private static void refuseBoth(boolean given, String one, String other) {
    if (given) {
      throw new BadInputException(one, "it cannot be combined with " + other + "; keep one");
    }
  }
}
