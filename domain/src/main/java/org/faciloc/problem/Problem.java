package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A facility location problem of any model. It is immutable, and checked when it is built.
 *
 * <p>Where a method here or in a plan takes an {@code int} for a site, a client or a stage, that is
 * its position in {@link #sites}, {@link #clients} or {@link #stages}.
 */
public final class Problem {
  private final Objective objective;
  private final List<Site> statedSites;
  private final List<Site> sites;
  private final List<Client> clients;
  private final List<Scenario> scenarios;
  private final List<Period> periods;
  private final int failures;
  private final boolean sitesFailByChance;
  private final CopyMode copies;
  private final Reassignment reassignment;
  private final double costPerDistance;
  private final OptionalDouble maxDistance;
  private final OptionalInt maxSites;
  private final List<Group> groups;
  private final boolean split;
  private final int minSites;
  private final OptionalDouble budget;
  private final @Nullable ServiceLevel serviceLevel;
  private final DistanceRounding roundDistances;
  private final @Nullable PeriodCosts periodCosts;
  private final @Nullable Distances distances;
  private final IdIndex siteIndex;
  private final IdIndex clientIndex;

  private Problem(Builder builder) {
    objective = builder.objective;
    statedSites = List.copyOf(builder.sites);
    sites = objective == Objective.COST ? statedSites : withHardCapacities(statedSites);
    clients = List.copyOf(builder.clients);
    scenarios = List.copyOf(builder.scenarios);
    periods = List.copyOf(builder.periods);
    failures = builder.failures;
    sitesFailByChance = sites.stream().anyMatch(site -> site.failureProbability() > 0);
    copies = builder.copies;
    reassignment = builder.reassignment;
    costPerDistance = builder.costPerDistance;
    maxDistance = builder.maxDistance;
    maxSites = builder.maxSites;
    groups = List.copyOf(builder.groups);
    split = builder.split;
    minSites = builder.minSites;
    budget = builder.budget;
    serviceLevel = builder.serviceLevel;
    roundDistances = builder.roundDistances;
    periodCosts = builder.periodCosts;
    if (sites.isEmpty() || clients.isEmpty()) {
      throw new InvalidProblemException(
          "there are no " + (sites.isEmpty() ? "sites" : "clients") + ", but one is needed");
    }
    siteIndex = IdIndex.of("site", sites, Site::id);
    clientIndex = IdIndex.of("client", clients, Client::id);
    boolean fromLocations = builder.distances == null && periodCosts == null;
    distances = fromLocations ? new StraightLines(sites, clients) : builder.distances;
  }

  /** Where copies cost nothing, a capacity would limit nothing without a limit on them. */
  private static List<Site> withHardCapacities(List<Site> sites) {
    return sites.stream()
        .map(
            site ->
                site.hasCapacity() && site.maxCopies() == Site.ANY_COPIES
                    ? site.withMaxCopies(1)
                    : site)
        .toList();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a problem that is the same as this one until it is changed. */
  public Builder toBuilder() {
    Builder builder = new Builder().objective(objective).sites(statedSites).clients(clients);
    builder.scenarios(scenarios).periods(periods).failures(failures).copies(copies);
    builder.reassignment = reassignment;
    builder.costPerDistance = costPerDistance;
    builder.maxDistance = maxDistance;
    builder.maxSites = maxSites;
    builder.groups(groups);
    builder.split = split;
    builder.minSites = minSites;
    builder.budget = budget;
    builder.serviceLevel = serviceLevel;
    builder.roundDistances = roundDistances;
    builder.periodCosts = periodCosts;
    builder.distances = distances instanceof StraightLines ? null : distances;
    return builder;
  }

  /** What is minimised. */
  public Objective objective() {
    return objective;
  }

  /** The candidate sites, with the limit on copies that the {@link Objective} implies. */
  public List<Site> sites() {
    return sites;
  }

  /** The clients. */
  public List<Client> clients() {
    return clients;
  }

  /** The scenarios, if any. */
  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** The periods in time order, if any. */
  public List<Period> periods() {
    return periods;
  }

  /** The scenarios or the periods; empty if there are neither. */
  public List<Stage> stages() {
    return List.copyOf(scenarios.isEmpty() ? periods : scenarios);
  }

  /** How many open sites may fail together: the paper's alpha. */
  public int failures() {
    return failures;
  }

  /** Whether copies may follow the load. */
  public CopyMode copies() {
    return copies;
  }

  /** Which clients may change site after a failure. */
  public Reassignment reassignment() {
    return reassignment;
  }

  /** The cost of moving one unit of demand over one unit of distance. */
  public double costPerDistance() {
    return costPerDistance;
  }

  /** The furthest that a client may be from its site. */
  public OptionalDouble maxDistance() {
    return maxDistance;
  }

  /** The most distinct sites that may be open, existing ones included. */
  public OptionalInt maxSites() {
    return maxSites;
  }

  /** The fewest sites that are open up front, or in the last period. */
  public int minSites() {
    return minSites;
  }

  /** The limits on how many of some sites are open. */
  public List<Group> groups() {
    return groups;
  }

  /** The most that is spent on copies and closings: up front, or over all periods. */
  public OptionalDouble budget() {
    return budget;
  }

  /** The share of demand that must be served from nearby. */
  public Optional<ServiceLevel> serviceLevel() {
    return Optional.ofNullable(serviceLevel);
  }

  /** Whether several sites may share a client. */
  public boolean split() {
    return split;
  }

  /** How {@link #distances} are rounded before they are used. */
  public DistanceRounding roundDistances() {
    return roundDistances;
  }

  /** The general costs that stand in for distances and unit costs, if any. */
  public Optional<PeriodCosts> periodCosts() {
    return Optional.ofNullable(periodCosts);
  }

  /**
   * The distances given, or else {@link StraightLines} between the locations.
   *
   * @throws IllegalStateException if the problem has {@link #periodCosts} instead
   */
  public Distances distances() {
    if (distances == null) {
      throw new IllegalStateException("this problem has general period costs, not distances");
    }
    return distances;
  }

  /** Whether any site has a capacity. */
  public boolean hasCapacities() {
    return sites.stream().anyMatch(Site::hasCapacity);
  }

  /** The kind of uncertainty. */
  public Uncertainty uncertainty() {
    if (!scenarios.isEmpty()) {
      return Uncertainty.SCENARIOS;
    }
    if (!periods.isEmpty()) {
      return Uncertainty.PERIODS;
    }
    if (failures > 0) {
      return Uncertainty.FAILURES;
    }
    return sitesFailByChance ? Uncertainty.FAILURE_PROBABILITIES : Uncertainty.NONE;
  }

  /** The paper's name for this kind of problem. */
  public Model model() {
    return Model.of(this);
  }

  /**
   * The position of a site.
   *
   * @throws InvalidProblemException if there is no such site
   */
  public int siteIndex(String id) {
    return siteIndex.positionOf(id);
  }

  /**
   * The position of a client.
   *
   * @throws InvalidProblemException if there is no such client
   */
  public int clientIndex(String id) {
    return clientIndex.positionOf(id);
  }

  @Override
  public String toString() {
    return model() + " with " + sites.size() + " sites and " + clients.size() + " clients";
  }

  /** Collects the parts of a problem. Singular methods add one; plural ones replace the list. */
  public static final class Builder {
    private Objective objective = Objective.COST;
    private List<Site> sites = new ArrayList<>();
    private List<Client> clients = new ArrayList<>();
    private List<Scenario> scenarios = new ArrayList<>();
    private List<Period> periods = new ArrayList<>();
    private int failures;
    private CopyMode copies = CopyMode.ELASTIC;
    private Reassignment reassignment = Reassignment.RANKED;
    private double costPerDistance = 1;
    private OptionalDouble maxDistance = OptionalDouble.empty();
    private OptionalInt maxSites = OptionalInt.empty();
    private List<Group> groups = new ArrayList<>();
    private boolean split;
    private int minSites;
    private OptionalDouble budget = OptionalDouble.empty();
    private @Nullable ServiceLevel serviceLevel;
    private DistanceRounding roundDistances = DistanceRounding.NONE;
    private @Nullable PeriodCosts periodCosts;
    private @Nullable Distances distances;

    private Builder() {}

    /** Sets what is minimised. The default is {@link Objective#COST}. */
    public Builder objective(Objective minimised) {
      objective = requireNonNull(minimised);
      return this;
    }

    /** Adds a site. */
    public Builder site(Site site) {
      sites.add(site);
      return this;
    }

    /** Replaces the sites. */
    public Builder sites(Collection<Site> all) {
      sites = new ArrayList<>(all);
      return this;
    }

    /** Adds a client. */
    public Builder client(Client client) {
      clients.add(client);
      return this;
    }

    /** Replaces the clients. */
    public Builder clients(Collection<Client> all) {
      clients = new ArrayList<>(all);
      return this;
    }

    /** Adds a scenario. */
    public Builder scenario(Scenario scenario) {
      scenarios.add(scenario);
      return this;
    }

    /** Replaces the scenarios. */
    public Builder scenarios(Collection<Scenario> all) {
      scenarios = new ArrayList<>(all);
      return this;
    }

    /** Adds the next period. */
    public Builder period(Period period) {
      periods.add(period);
      return this;
    }

    /** Replaces the periods. */
    public Builder periods(Collection<Period> all) {
      periods = new ArrayList<>(all);
      return this;
    }

    /** Sets how many open sites may fail together. The default is none. */
    public Builder failures(int alpha) {
      failures = alpha;
      return this;
    }

    /** Sets the copy mode. The default is {@link CopyMode#ELASTIC}. */
    public Builder copies(CopyMode mode) {
      copies = requireNonNull(mode);
      return this;
    }

    /**
     * Sets which clients may change site after a failure. The default is {@link
     * Reassignment#RANKED}.
     */
    public Builder reassignment(Reassignment mode) {
      reassignment = requireNonNull(mode);
      return this;
    }

    /** Sets the cost of one unit of demand over one unit of distance. The default is 1. */
    public Builder costPerDistance(double cost) {
      costPerDistance = cost;
      return this;
    }

    /** Forbids service from further away than this. */
    public Builder maxDistance(double limit) {
      maxDistance = OptionalDouble.of(limit);
      return this;
    }

    /** Limits the number of distinct open sites. */
    public Builder maxSites(int limit) {
      maxSites = OptionalInt.of(limit);
      return this;
    }

    /** Removes the limit on the number of open sites. */
    public Builder withoutMaxSites() {
      maxSites = OptionalInt.empty();
      return this;
    }

    /** Removes the limit on distances. */
    public Builder withoutMaxDistance() {
      maxDistance = OptionalDouble.empty();
      return this;
    }

    /** Requires so many open sites. The default is 0. */
    public Builder minSites(int fewest) {
      minSites = fewest;
      return this;
    }

    /** Adds a group. */
    public Builder group(Group group) {
      groups.add(group);
      return this;
    }

    /** Replaces the groups. */
    public Builder groups(Collection<Group> all) {
      groups = new ArrayList<>(all);
      return this;
    }

    /** Limits what is spent on copies and closings. Infinity removes the limit. */
    public Builder budget(double most) {
      budget = most == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(most);
      return this;
    }

    /** Requires a share of demand to be served from nearby. A share of 0 removes the rule. */
    public Builder serviceLevel(ServiceLevel level) {
      serviceLevel = level.share() > 0 ? level : null;
      return this;
    }

    /** Lets several sites share a client, and a part of one with a penalty go unserved. */
    public Builder split(boolean allowed) {
      split = allowed;
      return this;
    }

    /** Makes all distances whole numbers. */
    public Builder roundDistances(DistanceRounding rounding) {
      roundDistances = requireNonNull(rounding);
      return this;
    }

    /** Uses these distances in place of straight lines between the locations. */
    public Builder distances(Distances given) {
      distances = requireNonNull(given);
      return this;
    }

    /** Uses general costs over periods in place of distances and unit costs. */
    public Builder periodCosts(PeriodCosts costs) {
      periodCosts = requireNonNull(costs);
      return this;
    }

    /**
     * Checks and builds the problem.
     *
     * @throws InvalidProblemException naming the first value that breaks a rule
     */
    public Problem build() {
      Problem problem = new Problem(this);
      Consistency.check(problem, problem.siteIndex, problem.clientIndex);
      return problem;
    }
  }
}
