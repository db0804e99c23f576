package org.faciloc.internal.model.feasibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;

/** The plain reasons that come from setting demand against capacities and the floors on service. */
final class Loads {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Wider than the slack of any check of a plan, so that no reason rests on rounding. */
  private static final double MARGIN = 1 + 1e-6;

  private final Network network;
  private final Reach reach;
  private final Run run;

  /** By site: what all the copies that it may hold can serve. */
  private final double[] room;

  Loads(Network network, Reach reach, Run run) {
    this.network = network;
    this.reach = reach;
    this.run = run;
    int[] copies = network.limits.maxCopies;
    room = new double[network.sites];
    Arrays.setAll(
        room, i -> copies[i] == Site.ANY_COPIES ? NEVER : copies[i] * network.capacity[i]);
  }

  Optional<Reason> reason() {
    boolean hard = Arrays.stream(room).anyMatch(Double::isFinite);
    // The busiest stage comes first, as its figures show how much is missing.
    int[] stages =
        IntStream.range(0, hard || network.limits.constrainsService() ? network.stages : 0)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> -Arrays.stream(network.demand[t]).sum()))
            .mapToInt(t -> t)
            .toArray();
    return first(hard, stages, this::tooLittleCapacity)
        .or(() -> first(hard && !network.split, stages, this::clientTooLarge))
        .or(() -> first(network.limits.hasMinLoads, stages, this::tooLittleDemand))
        .or(() -> first(network.limits.nearShare > 0, stages, this::tooFewNear));
  }

  private static Optional<Reason> first(
      boolean applies, int[] stages, IntFunction<Optional<Reason>> check) {
    return applies
        ? Arrays.stream(stages).mapToObj(check).flatMap(Optional::stream).findFirst()
        : Optional.empty();
  }

  private Optional<Reason> tooLittleCapacity(int t) {
    double demand = demand(t, j -> reach.mustServe(t, j));
    double[] usable =
        IntStream.range(0, network.sites)
            .filter(i -> reach.isUsable(t, i) && !network.isDown(t, i))
            .mapToDouble(i -> room[i])
            .sorted()
            .toArray();
    int open = Math.min(usable.length, network.limits.most);
    double capacity =
        Arrays.stream(usable)
            .skip(usable.length - open)
            .limit(Math.max(0, open - network.failures))
            .sum();
    if (demand <= capacity * MARGIN) {
      return Optional.empty();
    }
    boolean all = demand == demand(t, j -> true);
    boolean limited = open < usable.length;
    return Optional.of(
        new Reason(
            (all ? "total demand" : "the demand without a penalty")
                + where(t)
                + " is "
                + Phrases.figure(demand)
                + ", but the capacity of "
                + (limited
                    ? "the largest " + Phrases.count(open, "site") + ", as many as may be open,"
                    : network.firstStageGiven || network.hasOutage(t)
                        ? "the usable sites"
                        : "all sites")
                + " is "
                + Phrases.figure(capacity)
                + (network.failures > 0
                    ? " after " + Phrases.count(network.failures, "failure")
                    : ""),
            "add a capacity of at least "
                + Phrases.figure(demand - capacity)
                + (limited ? ", raise maxSites" : "")
                + ", raise maxCopies, or "
                + Reason.leaveOut(network.problem)));
  }

  private Optional<Reason> clientTooLarge(int t) {
    for (int j = 0; j < network.clients && !reach.isOutOfTime(run); j++) {
      int client = j;
      double demand = network.demand[t][j];
      int fitting = 0;
      for (int i = 0;
          i < network.sites && fitting <= network.failures && reach.mustServe(t, j);
          i++) {
        fitting += demand <= room[i] * MARGIN && reach.isWithin(t, i, j, NEVER) ? 1 : 0;
      }
      if (reach.mustServe(t, j) && fitting <= network.failures) {
        double largest =
            IntStream.range(0, network.sites)
                .filter(i -> room[i] < demand && reach.isWithin(t, i, client, NEVER))
                .mapToDouble(i -> room[i])
                .max()
                .orElse(0);
        String lack =
            network.failures == 0
                ? "the largest site that may serve it holds " + Phrases.figure(largest)
                : "fewer than "
                    + (network.failures + 1)
                    + " of the sites that may serve it hold that much";
        return Optional.of(
            new Reason(
                "client \""
                    + network.clientId(j)
                    + "\" has a demand of "
                    + Phrases.figure(demand)
                    + where(t)
                    + ", but "
                    + lack,
                (network.failures == 0 ? Restrictions.SPLIT + ", " : "")
                    + "raise maxCopies, or "
                    + Reason.leaveOut(network.problem, "it", "it")));
      }
    }
    return Optional.empty();
  }

  private Optional<Reason> tooLittleDemand(int t) {
    double[] least = network.limits.minLoad.clone();
    Arrays.setAll(least, i -> network.isDown(t, i) ? 0 : least[i]);
    int[] forced = IntStream.range(0, network.sites).filter(i -> reach.isForced(t, i)).toArray();
    int open = Math.max(forced.length, reach.fewestOpen(t));
    double needed =
        Arrays.stream(forced).mapToDouble(i -> least[i]).sum()
            + IntStream.range(0, network.sites)
                .filter(i -> reach.isUsable(t, i) && !reach.isForced(t, i))
                .mapToDouble(i -> least[i])
                .sorted()
                .limit(open - forced.length)
                .sum();
    double demand = demand(t, j -> true);
    return needed <= demand * MARGIN
        ? Optional.empty()
        : Optional.of(
            new Reason(
                "total demand"
                    + where(t)
                    + " is "
                    + Phrases.figure(demand)
                    + ", but "
                    + Phrases.count(open, "site")
                    + " must be open, and minLoad then asks for "
                    + Phrases.figure(needed)
                    + " or more",
                open == 1 ? "lower minLoad" : "lower minLoad, or require fewer open sites"));
  }

  private Optional<Reason> tooFewNear(int t) {
    double distance = network.limits.nearDistance;
    // A client that there is no time to look at counts as near.
    double near =
        demand(
            t,
            j ->
                reach.isOutOfTime(run)
                    || IntStream.range(0, network.sites)
                        .anyMatch(i -> reach.isWithin(t, i, j, distance)));
    double total = demand(t, j -> true);
    if (network.limits.nearShare * total <= near * MARGIN || reach.isOutOfTime(run)) {
      return Optional.empty();
    }
    String share = Phrases.figure(Math.floor(1e4 * near / total) / 100) + "%";
    return Optional.of(
        new Reason(
            "only "
                + share
                + " of demand"
                + where(t)
                + " has a site that may serve it within "
                + Phrases.figure(distance)
                + ", but the service level asks for "
                + Phrases.figure(100 * network.limits.nearShare)
                + "%",
            "lower the share of serviceLevel to at most "
                + share
                + ", raise its distance, or add sites"));
  }

  private double demand(int t, IntPredicate counted) {
    double[] demand = network.demand[t];
    return IntStream.range(0, network.clients)
        .filter(j -> demand[j] > 0 && counted.test(j))
        .mapToDouble(j -> demand[j])
        .sum();
  }

  private String where(int t) {
    List<Stage> stages = network.problem.stages();
    return stages.isEmpty() ? "" : " in \"" + stages.get(t).id() + '"';
  }
}
