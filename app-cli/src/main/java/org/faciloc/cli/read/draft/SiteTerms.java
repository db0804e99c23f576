package org.faciloc.cli.read.draft;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Site;
import org.jspecify.annotations.Nullable;

/** Settles what the sites cost and how many copies each may hold, and builds them. */
final class SiteTerms {
  private final Draft draft;
  private final FillIns fillIns;
  private final List<SiteOption> options;
  private final boolean capacitiesAreHard;
  private final Objective objective;
  private final boolean hasBudget;

  SiteTerms(Draft draft, Settings settings, FillIns fillIns, List<SiteOption> options) {
    this.draft = draft;
    this.fillIns = fillIns;
    this.options = options;
    objective = Objects.requireNonNullElse(settings.get(Setting.OBJECTIVE), Objective.COST);
    hasBudget = settings.get(Setting.BUDGET) != null;
    // With free copies, a capacity would limit nothing.
    capacitiesAreHard =
        objective == Objective.COST
            && draft.sitesFromTable
            && !fillIns.softCapacities
            && !anyPositive(SiteNumber.OPENING_COST)
            && Stream.concat(draft.scenarios.stream(), draft.periods.stream())
                .allMatch(stage -> stage.openingCost.size() == 0)
            && options.stream()
                .anyMatch(
                    site -> has(site, SiteNumber.CAPACITY) && !has(site, SiteNumber.MAX_COPIES));
    if (capacitiesAreHard) {
      draft.notes.add(
          "No site has an opening cost, so the capacities are hard limits; --max-copies allows more than one copy.");
    }
  }

  /**
   * Checks that no price is missing.
   *
   * @param counted whether a limit on sites or on a group holds the sites back
   */
  void checkOpeningCosts(boolean counted) {
    if (objective != Objective.COST) {
      checkUnderObjective();
      return;
    }
    if (fillIns.get(SiteNumber.OPENING_COST) != null) {
      return;
    }
    String source = draft.sites.get(0).origin.source();
    if (options.stream().anyMatch(site -> has(site, SiteNumber.OPENING_COST))) {
      options.stream().filter(this::lacksPrice).forEach(this::missingPrice);
    } else if (anyPositive(SiteNumber.RUNNING_COST)) {
      draft.notes.add("No opening costs are given, so sites cost only what it takes to run them.");
    } else if (counted) {
      draft.notes.add("No opening costs are given, so only the limit on sites holds them back.");
    } else if (options.stream().anyMatch(this::lacksPrice)) {
      boolean bounded =
          anyPositive(SiteNumber.MIN_LOAD)
              || options.stream()
                  .anyMatch(site -> has(site, SiteNumber.CAPACITY) && maxCopies(site) != null);
      String fix =
          "give each site an opening cost, or use --opening-cost or --max-sites"
              + draft.columnHint("openingCost");
      if (bounded) {
        draft.notes.guess(
            source,
            "there are no opening costs, so every site may open for nothing; if not, " + fix);
      } else {
        draft.faults.add(
            source,
            "there are no opening costs and no site limit, so every site would open; " + fix);
      }
    }
  }

  /** Prices count only towards a budget, and a site holds one copy unless it is told otherwise. */
  private void checkUnderObjective() {
    if (fillIns.softCapacities
        && options.stream()
            .anyMatch(site -> has(site, SiteNumber.CAPACITY) && maxCopies(site) == null)) {
      draft.faults.add(
          "--soft-capacities",
          "with the objective "
              + objective.key()
              + " a capacity is a hard limit; use --hard-capacities, or --max-copies to allow more than one copy");
    }
    if (hasBudget && options.stream().anyMatch(site -> has(site, SiteNumber.OPENING_COST))) {
      options.stream().filter(this::lacksPrice).forEach(this::missingPrice);
    } else if (hasBudget && options.stream().anyMatch(this::lacksPrice)) {
      draft.faults.add(
          draft.sites.get(0).origin.source(),
          "there is a budget, but no opening costs to spend it on; give each site one, or use --opening-cost or --max-sites"
              + draft.columnHint("openingCost"));
    }
  }

  /** An existing site needs a price only if it may buy further copies. */
  private boolean lacksPrice(SiteOption site) {
    boolean buysNothing =
        site.facts().existing
            && (!has(site, SiteNumber.CAPACITY)
                || (maxCopies(site) == null
                    ? objective != Objective.COST
                    : Objects.equals(maxCopies(site), 1.0)));
    return !has(site, SiteNumber.OPENING_COST) && !buysNothing;
  }

  private void missingPrice(SiteOption site) {
    draft.faults.add(
        site.facts().origin,
        "site "
            + quote(site.id())
            + " has no opening cost; add it, or use --opening-cost"
            + (site.facts().existing ? ", or rule out further copies with --hard-capacities" : ""));
  }

  private @Nullable Double maxCopies(SiteOption site) {
    Double given = fillIns.of(site.facts(), SiteNumber.MAX_COPIES);
    boolean single =
        site.facts().size != null || (capacitiesAreHard && has(site, SiteNumber.CAPACITY));
    return given == null && single && !fillIns.softCapacities ? (Double) 1.0 : given;
  }

  private boolean has(SiteOption site, SiteNumber number) {
    return fillIns.of(site.facts(), number) != null;
  }

  private boolean anyPositive(SiteNumber number) {
    return options.stream()
        .map(site -> fillIns.of(site.facts(), number))
        .anyMatch(value -> value != null && value > 0);
  }

  /** The sites; none after a fault. */
  List<Site> sites(Geometry geometry) {
    List<Site> sites = new ArrayList<>();
    for (SiteOption option : options) {
      PlaceDraft place = draft.sites.get(option.position());
      Location location = geometry.location(place);
      if (draft.faults.isEmpty()) {
        String name =
            place.name == null
                ? null
                : place.name + SiteOption.label(option.facts(), option.sized());
        Site site =
            new Site(
                option.id(),
                0,
                Double.POSITIVE_INFINITY,
                0,
                option.facts().existing,
                location,
                name);
        for (SiteNumber number : SiteNumber.values()) {
          Double value =
              number == SiteNumber.MAX_COPIES
                  ? maxCopies(option)
                  : fillIns.of(option.facts(), number);
          site = value == null ? site : number.set(site, value);
        }
        if (option.facts().size != null && site.existing() && !site.mayClose()) {
          draft.notes.warn(
              option.facts().origin,
              quote(site.id())
                  + " exists and cannot close, so no other size can replace it; a closing cost allows that");
        }
        sites.add(site);
      }
    }
    return sites;
  }
}
