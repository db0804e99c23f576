package org.faciloc.cli.read.draft;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Period;
import org.faciloc.problem.Scenario;

/** Checks a draft's scenarios and periods against its places, and builds them. */
final class Stages {
  /** A sum this close to 1 is left as it is. */
  private static final double EXACT = 1e-7;

  /** The most that rounding one probability to two decimals can move it. */
  private static final double ROUNDING = 0.005;

  private static final double MOST_RESCALED = 0.05;

  private final Draft draft;
  private final FillIns fillIns;
  private final Map<String, Integer> sites;
  private final Map<String, Integer> clients;

  Stages(Draft draft, FillIns fillIns, Map<String, Integer> sites, Map<String, Integer> clients) {
    this.draft = draft;
    this.fillIns = fillIns;
    this.sites = sites;
    this.clients = clients;
  }

  List<Scenario> scenarios() {
    check("scenario", draft.scenarios);
    double[] probabilities = probabilities();
    List<Scenario> scenarios = new ArrayList<>();
    for (int k = 0; k < probabilities.length && draft.faults.isEmpty(); k++) {
      StageDraft stage = draft.scenarios.get(k);
      scenarios.add(
          new Scenario(
              stage.id,
              probabilities[k],
              stage.demand,
              inflation(stage),
              stage.openingCost,
              stage.unitCost,
              stage.distances == null ? null : stage.distances.joinedTo(draft),
              withAllSizes(stage.down)));
    }
    return scenarios;
  }

  private List<String> withAllSizes(List<String> ids) {
    return SiteOption.of(
            ids.stream().map(id -> draft.sites.get(requireNonNull(sites.get(id)))).toList())
        .stream()
        .map(SiteOption::id)
        .toList();
  }

  List<Period> periods() {
    check("period", draft.periods);
    if (!draft.faults.isEmpty()) {
      return List.of();
    }
    return draft.periods.stream()
        .map(s -> new Period(s.id, s.demand, inflation(s), s.openingCost, s.unitCost))
        .toList();
  }

  private double inflation(StageDraft stage) {
    return FillIns.first(stage.inflation, fillIns.inflation, 1);
  }

  private void check(String kind, List<StageDraft> stages) {
    Limit.STAGES.check(stages.size(), draft.source);
    Limit.CLIENT_STAGES.check((long) stages.size() * draft.clients.size(), draft.source);
    Map<String, Origin> seen = new HashMap<>();
    for (StageDraft stage : stages) {
      String owner = kind + " " + Faults.quote(stage.id);
      Origin earlier = seen.putIfAbsent(stage.id, stage.origin);
      if (stage.id.isBlank()) {
        draft.faults.add(stage.origin, "the id of a " + kind + " is empty");
      } else if (earlier != null) {
        draft.faults.add(stage.origin, Finishing.repeated(owner, earlier));
      }
      boolean bySite =
          stage.openingCost.size() + stage.unitCost.size() > 0 || stage.distances != null;
      if (bySite && draft.sites.stream().anyMatch(site -> !site.otherSizes.isEmpty())) {
        draft.faults.add(
            stage.origin,
            owner + " has its own prices or distances, so each size of a site needs its own id");
      }
      check(stage.origin, "demand of " + owner, stage.demand, "client", clients);
      check(stage.origin, "openingCost of " + owner, stage.openingCost, "site", sites);
      check(stage.origin, "unitCost of " + owner, stage.unitCost, "site", sites);
      Amounts.Builder down = Amounts.builder();
      stage.down.forEach(site -> down.add(site, 1));
      check(stage.origin, "down of " + owner, down.build(), "site", sites);
    }
  }

  private void check(
      Origin origin, String field, Amounts amounts, String kind, Map<String, Integer> known) {
    BitSet seen = new BitSet();
    amounts.forEach(
        (id, value) -> {
          Integer position = known.get(id);
          if (position == null) {
            draft.faults.add(
                origin,
                field
                    + " lists "
                    + Faults.quote(id)
                    + ", which is not a "
                    + kind
                    + Suggestions.didYouMean(id, known.keySet()));
          } else if (seen.get(position)) {
            draft.faults.add(origin, field + " lists " + Faults.quote(id) + " twice; keep one");
          } else {
            seen.set(position);
          }
        });
  }

  private double[] probabilities() {
    int count = draft.scenarios.size();
    boolean given = draft.scenarios.stream().anyMatch(stage -> stage.probability != null);
    if (!given && count > 1) {
      draft.notes.add(
          "No probabilities are given, so the " + count + " scenarios are equally likely.");
    }
    double[] probabilities = new double[count];
    double sum = 0;
    for (int k = 0; k < count; k++) {
      StageDraft stage = draft.scenarios.get(k);
      probabilities[k] = FillIns.first(stage.probability, null, given ? Double.NaN : 1.0 / count);
      sum += probabilities[k];
      if (given && stage.probability == null) {
        draft.faults.add(
            stage.origin,
            "scenario "
                + Faults.quote(stage.id)
                + " has no probability; give one for every scenario, or for none");
      }
    }
    if (count > 0 && Double.isFinite(sum) && Math.abs(sum - 1) > EXACT) {
      rescale(probabilities, sum);
    }
    return probabilities;
  }

  private void rescale(double[] probabilities, double sum) {
    double slack = Math.min(MOST_RESCALED, ROUNDING * Math.max(2, probabilities.length));
    String shown = Faults.number(BigDecimal.valueOf(sum).round(new MathContext(9)).doubleValue());
    if (Math.abs(sum - 1) > slack + EXACT) {
      draft.faults.add(
          draft.scenarios.get(0).origin.source(),
          "the scenarios' probabilities sum to "
              + shown
              + ", but they must sum to 1; "
              + (Math.abs(sum - 100) <= 100 * slack
                  ? "if they are percentages, divide them by 100"
                  : "mend them, or leave them all out for equally likely scenarios"));
      return;
    }
    draft.notes.add("The probabilities sum to " + shown + ", so they were rescaled to sum to 1.");
    for (int k = 0; k < probabilities.length; k++) {
      probabilities[k] /= sum;
    }
  }
}
