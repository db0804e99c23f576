package org.faciloc.internal.model.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.problem.Group;
import org.faciloc.problem.Uncertainty;

/** The plain reasons that come from counting sites, and what they cost to open. */
final class SiteCounts {
  private final Network network;
  private final Reach reach;

  SiteCounts(Network network, Reach reach) {
    this.network = network;
    this.reach = reach;
  }

  Optional<Reason> reason() {
    int[] all = IntStream.range(0, network.sites).toArray();
    int most = network.problem.maxSites().orElse(Group.ANY);
    Optional<Reason> found =
        count(all, "", "minSites", network.problem.minSites(), "maxSites", most);
    for (Group group : network.problem.groups()) {
      found = found.or(() -> of(group));
    }
    return found
        .or(this::tooFewForClients)
        .or(this::tooManyGivenCopies)
        .or(this::overBudget)
        .or(this::groupOverBudget);
  }

  private Optional<Reason> of(Group group) {
    int[] sites = group.sites().stream().mapToInt(network.problem::siteIndex).toArray();
    String named = "group \"" + group.id() + '"';
    String min = "the min of " + named;
    int most = network.problem.maxSites().orElse(Group.ANY);
    return count(sites, " in " + named, min, group.min(), "the max of " + named, group.max())
        .or(() -> crossed(min, group.min(), "maxSites", most));
  }

  private Optional<Reason> count(
      int[] sites, String where, String min, int fewest, String max, int most) {
    long fixed = Arrays.stream(sites).filter(i -> network.mustOpen[i]).count();
    if (fixed > most) {
      long existing =
          Arrays.stream(sites).filter(i -> network.existing[i] && !network.mayClose(i)).count();
      boolean byExisting = existing > most;
      String fact =
          byExisting
              ? (existing == 1 ? "there is " : "there are ")
                  + Phrases.count(existing, "existing site")
                  + where
              : "the sites given and the existing ones" + where + " number " + fixed;
      return Optional.of(
          new Reason(
              fact + ", but " + max + " is " + most,
              "raise "
                  + max
                  + " to at least "
                  + fixed
                  + (byExisting
                      ? ", or give existing sites a closing cost"
                      : ", or give fewer sites")));
    }
    int last = network.stages - 1;
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    long usable =
        Arrays.stream(sites)
            .filter(i -> periods ? reach.isUsable(last, i) : network.mayOpen(i))
            .count();
    if (usable < fewest) {
      return Optional.of(
          new Reason(
              min
                  + " is "
                  + fewest
                  + ", but only "
                  + Phrases.count(usable, "site")
                  + where
                  + " can be open",
              "lower " + min + " to at most " + usable + ", or add sites"));
    }
    return crossed(min, fewest, max, most);
  }

  private static Optional<Reason> crossed(String min, int fewest, String max, int most) {
    return fewest <= most
        ? Optional.empty()
        : Optional.of(
            new Reason(
                min + " is " + fewest + ", but " + max + " is " + most,
                "lower "
                    + min
                    + " to at most "
                    + most
                    + ", or raise "
                    + max
                    + " to at least "
                    + fewest));
  }

  private Optional<Reason> tooFewForClients() {
    if (reach.dependentClients().findAny().isEmpty()) {
      return Optional.empty();
    }
    long needed = network.problem.failures() + 1L;
    String need =
        network.failures == 0
            ? "the clients need an open site"
            : "surviving "
                + Phrases.count(network.problem.failures(), "failure")
                + " takes "
                + needed
                + " open sites";
    long available = IntStream.range(0, network.sites).filter(network::mayOpen).count();
    if (network.failures > 0 && available < needed) {
      String listed = available == 1 ? " is listed" : " are listed";
      return Optional.of(
          new Reason(
              need
                  + ", but only "
                  + available
                  + (network.firstStageGiven ? " can be used" : listed),
              "lower failures to "
                  + Math.max(0, available - 1)
                  + ", add sites, or "
                  + Reason.leaveOut(network.problem)));
    }
    return network.limits.most >= needed
        ? Optional.empty()
        : Optional.of(
            new Reason(
                need
                    + ", but "
                    + (network.problem.maxSites().orElse(-1) == network.limits.most
                        ? "maxSites is "
                        : "a group of all sites allows ")
                    + network.limits.most,
                "raise maxSites to at least "
                    + needed
                    + (network.failures > 0 ? ", lower failures, or " : ", or ")
                    + Reason.leaveOut(network.problem)));
  }

  private Optional<Reason> tooManyGivenCopies() {
    return IntStream.range(0, network.sites)
        .filter(i -> givenCopies(i) > network.limits.maxCopies[i])
        .mapToObj(
            i ->
                new Reason(
                    "site \"%s\" is given %s copies, but its maxCopies is %s"
                        .formatted(network.siteId(i), givenCopies(i), network.limits.maxCopies[i]),
                    "give fewer copies, or raise maxCopies"))
        .findFirst();
  }

  /** Over periods, a site without a capacity is just open or not. */
  private int givenCopies(int i) {
    boolean counted =
        network.uncertainty != Uncertainty.PERIODS || Double.isFinite(network.capacity[i]);
    return counted ? Math.max(1, network.givenCopies[i]) : 1;
  }

  private Optional<Reason> overBudget() {
    if (!network.limits.hasBudget()) {
      return Optional.empty();
    }
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    double[] firstPrice = periods ? network.stageOpening[0] : network.opening;
    double given = 0;
    for (int i = 0; i < network.sites && network.firstStageGiven; i++) {
      int bought = givenCopies(i) - (network.existing[i] ? 1 : 0);
      given += network.mustOpen[i] ? bought * firstPrice[i] : network.closing[i];
    }
    // Scenarios can open what their clients need outside the budget.
    int needed =
        network.uncertainty == Uncertainty.SCENARIOS
            ? network.limits.fewest
            : reach.fewestOpen(network.stages - 1);
    double cheapest =
        IntStream.range(0, network.sites)
            .mapToDouble(this::lowestPrice)
            .sorted()
            .limit(needed)
            .sum();
    double least = Math.max(given, cheapest);
    if (least <= network.limits.budget * (1 + 2 * Limits.SLACK)) {
      return Optional.empty();
    }
    String what =
        given >= cheapest
            ? "the given first stage costs "
            : needed == 1
                ? "the cheapest site costs "
                : needed + " sites must be open, and the cheapest cost ";
    return Optional.of(
        new Reason(
            what
                + Phrases.figure(least)
                + ", but the budget is "
                + Phrases.figure(network.limits.budget),
            "raise the budget to at least " + Phrases.figure(least)));
  }

  private Optional<Reason> groupOverBudget() {
    for (Group group : network.limits.hasBudget() ? network.problem.groups() : List.<Group>of()) {
      double least =
          group.sites().stream()
              .mapToInt(network.problem::siteIndex)
              .mapToDouble(this::lowestPrice)
              .sorted()
              .limit(group.min())
              .sum();
      if (least > network.limits.budget * (1 + 2 * Limits.SLACK)) {
        return Optional.of(
            new Reason(
                "group \"%s\" needs %s, which cost at least %s, but the budget is %s"
                    .formatted(
                        group.id(),
                        Phrases.count(group.min(), "site"),
                        Phrases.figure(least),
                        Phrases.figure(network.limits.budget)),
                "raise the budget to at least "
                    + Phrases.figure(least)
                    + ", or lower the min of that group"));
      }
    }
    return Optional.empty();
  }

  private double lowestPrice(int i) {
    return network.uncertainty != Uncertainty.PERIODS || network.existing[i]
        ? network.firstCopyPrice(i)
        : Arrays.stream(network.stageOpening).mapToDouble(price -> price[i]).min().orElseThrow();
  }
}
