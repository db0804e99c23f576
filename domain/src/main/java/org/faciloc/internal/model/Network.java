package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.internal.model.rule.Rules;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Objective;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;
import org.faciloc.problem.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * A problem as flat arrays, which kernels read and never write.
 *
 * <p>Throughout the kernels {@code i} is a site, {@code j} a client and {@code t} a stage. A
 * problem with neither scenarios nor periods has one stage, of weight 1, with the clients' demands.
 *
 * <p>With an objective other than cost, the rates, running costs and penalties are those at which
 * that objective is a cost. The prices of copies and closings stay, for the budget; so the engines
 * take such a problem only through its reduction.
 */
public final class Network {
  /** A load this far over a whole number of copies, as a share of one copy, still fits. */
  public static final double LOAD_SLACK = 1e-9;

  /** Kernels divide by demands, and would overflow on smaller ones. */
  public static final double SMALLEST_DEMAND = 1e-100;

  public final Problem problem;
  public final Objective objective;
  public final Uncertainty uncertainty;
  public final int sites;
  public final int clients;
  public final int stages;

  /** How many sites may fail together: no more than there are. */
  public final int failures;

  /** The planning rules in use. */
  public final List<Rule> rules;

  /** What they come to. */
  public final Limits limits;

  /** Whether several sites may share a client. */
  public final boolean split;

  public final boolean capacitated;

  /** Whether some site with a capacity has a limit on its copies. */
  public final boolean hardCapacities;

  /** Whether some site may close. */
  public final boolean hasClosings;

  private final boolean fixedCosts;

  /** Whether the dearest scenarios count for more than their probability. */
  public final boolean riskAverse;

  private final BitSet[] down;

  /** Whether copies are committed; without capacities the modes are the same and this is false. */
  public final boolean committed;

  public final double[] opening;
  public final double[] capacity;
  public final double[] unit;
  public final double[] failureProbability;
  public final double[] running;

  /** The price of closing a site; 0 if it does not exist, or may not close. */
  public final double[] closing;

  public final boolean[] existing;
  public final double[] penalty;

  /** The probability of each scenario; 1 for other stages. */
  public final double[] weight;

  /** By stage, then client. */
  public final double[][] demand;

  /** By stage, then site. */
  public final double[][] stageOpening;

  /** By stage, then site. */
  public final double[][] stageUnit;

  /** Whether a first stage is given: then exactly the {@link #mustOpen} sites are open in it. */
  public final boolean firstStageGiven;

  /** Existing sites that may not close, and those of a given first stage. */
  public final boolean[] mustOpen;

  /** The copies in a given first stage, as {@link FirstStage} defines them; 0 where not given. */
  public final int[] givenCopies;

  /** The problem's general costs over periods, if any, checked as they are read. */
  public final @Nullable PeriodCosts periodCosts;

  private final @Nullable FirstStage given;
  private final @Nullable Distances distances;
  private final @Nullable Distances[] stageDistances;
  private final double costPerDistance;
  private final double maxDistance;
  private final DistanceRounding rounding;

  private Network(Problem problem, @Nullable FirstStage given) {
    this.problem = problem;
    objective = problem.objective();
    uncertainty = problem.uncertainty();
    sites = problem.sites().size();
    clients = problem.clients().size();
    failures = Math.min(sites, problem.failures());
    rules = Rules.of(problem);
    limits = Limits.of(sites, rules);
    split = problem.split();
    rounding = problem.roundDistances();
    running = priced(problem.sites(), Site::runningCost, objective == Objective.SITES ? 1 : 0);
    closing =
        problem.sites().stream()
            .mapToDouble(site -> site.mayClose() ? site.closingCost() : 0)
            .toArray();
    capacitated = problem.hasCapacities();
    hardCapacities =
        problem.sites().stream()
            .anyMatch(site -> site.hasCapacity() && site.maxCopies() < Site.ANY_COPIES);
    hasClosings = problem.sites().stream().anyMatch(Site::mayClose);
    fixedCosts = hasClosings || Arrays.stream(running).anyMatch(cost -> cost > 0);
    committed = capacitated && problem.copies() == CopyMode.COMMITTED;
    opening = problem.sites().stream().mapToDouble(Site::openingCost).toArray();
    failureProbability = problem.sites().stream().mapToDouble(Site::failureProbability).toArray();
    capacity = problem.sites().stream().mapToDouble(Site::capacity).toArray();
    unit = priced(problem.sites(), Site::unitCost, 0);
    penalty =
        priced(
            problem.clients(),
            Client::penalty,
            objective == Objective.COVERAGE ? 1 : Double.POSITIVE_INFINITY);
    periodCosts =
        problem.periodCosts().map(costs -> new CheckedPeriodCosts(problem, costs)).orElse(null);
    distances = periodCosts != null ? null : problem.distances();
    costPerDistance = objective == Objective.COST ? problem.costPerDistance() : 0;
    maxDistance = problem.maxDistance().orElse(Double.MAX_VALUE);
    this.given = given;
    firstStageGiven = given != null;
    existing = new boolean[sites];
    mustOpen = new boolean[sites];
    givenCopies = new int[sites];
    stages = Math.max(1, problem.stages().size());
    weight = new double[stages];
    demand = new double[stages][];
    stageOpening = new double[stages][];
    stageUnit = new double[stages][];
    stageDistances = new Distances[stages];
    down = new BitSet[stages];
    Arrays.setAll(down, t -> new BitSet());
    riskAverse = problem.risk().filter(Risk::isAverse).isPresent();
    fillFirstStage(given);
    fillStages(problem.stages());
  }

  /** The arrays of a problem. */
  public static Network of(Problem problem) {
    return checked(problem, null);
  }

  /** The arrays of a problem whose first stage is given. */
  public static Network of(Problem problem, FirstStage given) {
    return checked(problem, given);
  }

  private static Network checked(Problem problem, @Nullable FirstStage given) {
    Solvable.requireComplete(problem);
    Network network = new Network(problem, given);
    Solvable.requireWithinRange(network);
    return network;
  }

  private <T> double[] priced(List<T> places, ToDoubleFunction<T> own, double underObjective) {
    return places.stream()
        .mapToDouble(objective == Objective.COST ? own : place -> underObjective)
        .toArray();
  }

  /** The arrays of a changed problem, with this one's first stage if it is given. */
  public Network changedTo(Problem changed) {
    return checked(changed, given);
  }

  private void fillFirstStage(@Nullable FirstStage given) {
    for (int i = 0; i < sites; i++) {
      existing[i] = problem.sites().get(i).existing();
      mustOpen[i] = existing[i] && !mayClose(i);
    }
    if (given != null) {
      given.sites().forEach(id -> mustOpen[problem.siteIndex(id)] = true);
      given.copies().forEach((id, copies) -> givenCopies[problem.siteIndex(id)] = copies);
    }
  }

  private void fillStages(List<Stage> given) {
    Arrays.fill(weight, 1);
    if (given.isEmpty()) {
      demand[0] = problem.clients().stream().mapToDouble(Client::demand).toArray();
      stageOpening[0] = opening;
      stageUnit[0] = unit;
    }
    for (int t = 0; t < given.size(); t++) {
      Stage stage = given.get(t);
      double[] inflated = Arrays.stream(opening).map(price -> price * stage.inflation()).toArray();
      demand[t] = overlay(new double[clients], stage.demand(), problem::clientIndex);
      stageOpening[t] = overlay(inflated, stage.openingCost(), problem::siteIndex);
      stageUnit[t] = overlay(unit.clone(), stage.unitCost(), problem::siteIndex);
      if (stage instanceof Scenario scenario) {
        weight[t] = scenario.probability();
        stageDistances[t] = scenario.distances();
        for (String id : scenario.down()) {
          down[t].set(problem.siteIndex(id));
        }
      }
    }
  }

  private static double[] overlay(double[] values, Amounts changes, ToIntFunction<String> index) {
    changes.forEach((id, value) -> values[index.applyAsInt(id)] = value);
    return values;
  }

  /** The cost of moving one unit from a site opened up front; infinite if that is not allowed. */
  public double travel(int i, int j) {
    return priced(distance(i, j));
  }

  /** The distance from a site opened up front, rounded as the problem says. */
  public double distance(int i, int j) {
    return rounding.apply(givenDistances().between(i, j));
  }

  /** The distance from a site first opened in a stage. */
  public double distance(int t, int i, int j) {
    Distances own = stageDistances[t];
    return own == null ? distance(i, j) : rounding.apply(own.between(i, j));
  }

  /** The cost of moving one unit from a site first opened in a stage. */
  public double travel(int t, int i, int j) {
    return priced(distance(t, i, j));
  }

  /** No more than {@link #distance(int, int)}, and cheaper to work out. */
  public double distanceAtLeast(int i, int j) {
    return rounding.apply(givenDistances().atLeast(i, j));
  }

  /** No more than {@link #travel(int, int)}, and cheaper to work out. */
  public double travelAtLeast(int i, int j) {
    return rounding == DistanceRounding.NONE
        ? priced(givenDistances().atLeast(i, j))
        : travel(i, j);
  }

  /** As {@link Rates#estimate}, for travel from the sites opened up front plus these unit costs. */
  double estimateTravelPlus(int j, double[] unitCost, double[] bySite) {
    givenDistances().atLeast(j, bySite);
    double price = costPerDistance;
    double roundedOff = rounding == DistanceRounding.NONE ? 0 : 1;
    for (int i = 0; i < bySite.length; i++) {
      bySite[i] = (bySite[i] - roundedOff) * price + unitCost[i];
    }
    return 3 * roundedOff * price;
  }

  /** Travel plus unit cost from a site opened up front. */
  public double rate(int i, int j) {
    return travel(i, j) + unit[i];
  }

  /** Travel plus unit cost from a site first opened in a stage. */
  public double rate(int t, int i, int j) {
    return travel(t, i, j) + stageUnit[t][i];
  }

  /** Whether sites first opened in this stage have other distances. */
  public boolean hasOwnDistances(int t) {
    return stageDistances[t] != null;
  }

  /** Whether a site can neither serve nor be opened in a stage. */
  public boolean isDown(int t, int i) {
    return down[t].get(i);
  }

  /** Whether any site is down in a stage. */
  public boolean hasOutage(int t) {
    return !down[t].isEmpty();
  }

  /** Whether the site may be open in the first stage. */
  public boolean mayOpen(int i) {
    return !firstStageGiven || mustOpen[i];
  }

  /** Whether the site exists, and its rules let it close. */
  public boolean mayClose(int i) {
    return problem.sites().get(i).mayClose();
  }

  /** Whether running or closing costs are in use. */
  public boolean hasFixedCosts() {
    return fixedCosts;
  }

  /** The price of a site's first copy up front. */
  public double firstCopyPrice(int i) {
    return existing[i] ? 0 : opening[i];
  }

  /** The fewest copies that a site has up front if it is open. */
  public int leastCopies(int i) {
    return Math.max(1, givenCopies[i]);
  }

  /** The price of having so many copies of a site up front, 1 or more. */
  public double priceOfCopies(int i, int copies) {
    return firstCopyPrice(i) + (copies - 1) * opening[i];
  }

  /** The copies that a site needs for a load: none for no load, else at least one. */
  public int copiesFor(int i, double load) {
    return load > 0 ? (int) Math.max(1, Math.ceil(load / capacity[i] - LOAD_SLACK)) : 0;
  }

  /** The id of a site. */
  public String siteId(int i) {
    return problem.sites().get(i).id();
  }

  /** The id of a client. */
  public String clientId(int j) {
    return problem.clients().get(j).id();
  }

  private Distances givenDistances() {
    return distances != null ? distances : problem.distances();
  }

  /** The cost of moving one unit over a distance; infinite if that is too far. */
  public double priced(double distance) {
    return distance <= maxDistance ? distance * costPerDistance : Double.POSITIVE_INFINITY;
  }
}
