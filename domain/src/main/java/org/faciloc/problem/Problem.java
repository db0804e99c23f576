package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
  private final ProblemParts parts;
  private final List<Site> sites;
  private final @Nullable List<NewSite> newSites;
  private final Uncertainty uncertainty;
  private final @Nullable Distances distances;
  private final IdIndex siteIndex;
  private final IdIndex clientIndex;

  private Problem(ProblemParts parts, @Nullable List<NewSite> newSites) {
    this.newSites = newSites;
    this.parts = parts;
    sites = parts.sitesInForce();
    uncertainty = parts.uncertainty();
    boolean lacksSites = sites.isEmpty() && parts.anywhere == null;
    if (lacksSites || parts.clients.isEmpty()) {
      throw new InvalidProblemException(
          "there are no " + (lacksSites ? "sites" : "clients") + ", but one is needed");
    }
    siteIndex = IdIndex.of("site", sites, Site::id);
    clientIndex = IdIndex.of("client", parts.clients, Client::id);
    distances = parts.distancesInForce();
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new ProblemParts());
  }

  /** Starts a problem that is the same as this one until it is changed. */
  public Builder toBuilder() {
    return new Builder(parts.copy());
  }

  /** What is minimised. */
  public Objective objective() {
    return parts.objective;
  }

  /** The candidate sites, with the limit on copies that the {@link Objective} implies. */
  public List<Site> sites() {
    return sites;
  }

  /**
   * The terms of a new site, if new sites may stand at any point. Its id and location mean nothing.
   */
  public Optional<Site> anywhere() {
    return Optional.ofNullable(parts.anywhere);
  }

  /**
   * This problem with new sites at these points, after the listed ones, and no longer {@link
   * #anywhere}. A plan with new sites is for such a problem.
   */
  public Problem withNewSites(List<NewSite> placed) {
    Builder builder = toBuilder().withoutAnywhere();
    placed.forEach(added -> builder.site(added.site()));
    return builder.build(List.copyOf(placed));
  }

  /**
   * Whether {@link #withNewSites} made this problem, so that other points could have been chosen.
   */
  public boolean isPlaced() {
    return newSites != null;
  }

  /** Those of the {@link #sites} that {@link #withNewSites} added. */
  public List<NewSite> newSites() {
    return newSites == null ? List.of() : newSites;
  }

  /** The clients. */
  public List<Client> clients() {
    return Collections.unmodifiableList(parts.clients);
  }

  /** The scenarios, if any. */
  public List<Scenario> scenarios() {
    return Collections.unmodifiableList(parts.scenarios);
  }

  /** The periods in time order, if any. */
  public List<Period> periods() {
    return Collections.unmodifiableList(parts.periods);
  }

  /** The scenarios or the periods; empty if there are neither. */
  public List<Stage> stages() {
    return List.copyOf(parts.scenarios.isEmpty() ? parts.periods : parts.scenarios);
  }

  /** How many open sites may fail together: the paper's alpha. */
  public int failures() {
    return parts.failures;
  }

  /** Whether copies may follow the load. */
  public CopyMode copies() {
    return parts.copies;
  }

  /** Which clients may change site after a failure. */
  public Reassignment reassignment() {
    return parts.reassignment;
  }

  /** The cost of moving one unit of demand over one unit of distance. */
  public double costPerDistance() {
    return parts.costPerDistance;
  }

  /** The furthest that a client may be from its site. */
  public OptionalDouble maxDistance() {
    return parts.maxDistance;
  }

  /** The most distinct sites that may be open, existing ones included. */
  public OptionalInt maxSites() {
    return parts.maxSites;
  }

  /** The fewest sites that are open up front, or in the last period. */
  public int minSites() {
    return parts.minSites;
  }

  /** The limits on how many of some sites are open. */
  public List<Group> groups() {
    return Collections.unmodifiableList(parts.groups);
  }

  /** The most that is spent on copies and closings: up front, or over all periods. */
  public OptionalDouble budget() {
    return parts.budget;
  }

  /** The share of demand that must be served from nearby. */
  public Optional<ServiceLevel> serviceLevel() {
    return Optional.ofNullable(parts.serviceLevel);
  }

  /** How much the dearest scenarios count; empty for the plain mean. */
  public Optional<Risk> risk() {
    return Optional.ofNullable(parts.risk);
  }

  /** Whether some site is down in some scenario. */
  public boolean hasOutages() {
    return scenarios().stream().anyMatch(scenario -> !scenario.down().isEmpty());
  }

  /** Whether several sites may share a client. */
  public boolean split() {
    return parts.split;
  }

  /** How {@link #distances} are rounded before they are used. */
  public DistanceRounding roundDistances() {
    return parts.roundDistances;
  }

  /** The general costs that stand in for distances and unit costs, if any. */
  public Optional<PeriodCosts> periodCosts() {
    return Optional.ofNullable(parts.periodCosts);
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
    return uncertainty;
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
    return model() + " with " + sites.size() + " sites and " + parts.clients.size() + " clients";
  }

  /** Collects the parts of a problem. Singular methods add one; plural ones replace the list. */
  public static final class Builder {
    private final ProblemParts parts;

    private Builder(ProblemParts parts) {
      this.parts = parts;
    }

    /** Sets what is minimised. The default is {@link Objective#COST}. */
    public Builder objective(Objective minimised) {
      parts.objective = requireNonNull(minimised);
      return this;
    }

    /** Adds a site. */
    public Builder site(Site site) {
      parts.sites.add(site);
      return this;
    }

    /** Replaces the sites. */
    public Builder sites(Collection<Site> all) {
      parts.sites = new ArrayList<>(all);
      return this;
    }

    /**
     * Lets new sites stand at any point, beside any listed ones, each on the terms of this site.
     */
    public Builder anywhere(Site terms) {
      parts.anywhere = requireNonNull(terms);
      return this;
    }

    /** Keeps to the listed sites. */
    public Builder withoutAnywhere() {
      parts.anywhere = null;
      return this;
    }

    /** Adds a client. */
    public Builder client(Client client) {
      parts.clients.add(client);
      return this;
    }

    /** Replaces the clients. */
    public Builder clients(Collection<Client> all) {
      parts.clients = new ArrayList<>(all);
      return this;
    }

    /** Adds a scenario. */
    public Builder scenario(Scenario scenario) {
      parts.scenarios.add(scenario);
      return this;
    }

    /** Replaces the scenarios. */
    public Builder scenarios(Collection<Scenario> all) {
      parts.scenarios = new ArrayList<>(all);
      return this;
    }

    /** Adds the next period. */
    public Builder period(Period period) {
      parts.periods.add(period);
      return this;
    }

    /** Replaces the periods. */
    public Builder periods(Collection<Period> all) {
      parts.periods = new ArrayList<>(all);
      return this;
    }

    /** Sets how many open sites may fail together. The default is none. */
    public Builder failures(int alpha) {
      parts.failures = alpha;
      return this;
    }

    /** Sets the copy mode. The default is {@link CopyMode#ELASTIC}. */
    public Builder copies(CopyMode mode) {
      parts.copies = requireNonNull(mode);
      return this;
    }

    /**
     * Sets which clients may change site after a failure. The default is {@link
     * Reassignment#RANKED}.
     */
    public Builder reassignment(Reassignment mode) {
      parts.reassignment = requireNonNull(mode);
      return this;
    }

    /** Sets the cost of one unit of demand over one unit of distance. The default is 1. */
    public Builder costPerDistance(double cost) {
      parts.costPerDistance = cost;
      return this;
    }

    /** Forbids service from further away than this. */
    public Builder maxDistance(double limit) {
      parts.maxDistance = OptionalDouble.of(limit);
      return this;
    }

    /** Limits the number of distinct open sites. */
    public Builder maxSites(int limit) {
      parts.maxSites = OptionalInt.of(limit);
      return this;
    }

    /** Removes the limit on the number of open sites. */
    public Builder withoutMaxSites() {
      parts.maxSites = OptionalInt.empty();
      return this;
    }

    /** Removes the limit on distances. */
    public Builder withoutMaxDistance() {
      parts.maxDistance = OptionalDouble.empty();
      return this;
    }

    /** Requires so many open sites. The default is 0. */
    public Builder minSites(int fewest) {
      parts.minSites = fewest;
      return this;
    }

    /** Adds a group. */
    public Builder group(Group group) {
      parts.groups.add(group);
      return this;
    }

    /** Replaces the groups. */
    public Builder groups(Collection<Group> all) {
      parts.groups = new ArrayList<>(all);
      return this;
    }

    /** Limits what is spent on copies and closings. Infinity removes the limit. */
    public Builder budget(double most) {
      parts.budget =
          most == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(most);
      return this;
    }

    /** Requires a share of demand to be served from nearby. A share of 0 removes the rule. */
    public Builder serviceLevel(ServiceLevel level) {
      parts.serviceLevel = level.share() > 0 ? level : null;
      return this;
    }

    /** Gives the dearest scenarios more weight. They may be drawn later, but a solve needs some. */
    public Builder risk(Risk aversion) {
      parts.risk = requireNonNull(aversion);
      return this;
    }

    /** Goes back to the plain mean over the scenarios. */
    public Builder withoutRisk() {
      parts.risk = null;
      return this;
    }

    /** Lets several sites share a client, and a part of one with a penalty go unserved. */
    public Builder split(boolean allowed) {
      parts.split = allowed;
      return this;
    }

    /** Makes all distances whole numbers. */
    public Builder roundDistances(DistanceRounding rounding) {
      parts.roundDistances = requireNonNull(rounding);
      return this;
    }

    /** Uses these distances in place of straight lines between the locations. */
    public Builder distances(Distances given) {
      parts.distances = requireNonNull(given);
      return this;
    }

    /** Uses general costs over periods in place of distances and unit costs. */
    public Builder periodCosts(PeriodCosts costs) {
      parts.periodCosts = requireNonNull(costs);
      return this;
    }

    /**
     * Checks and builds the problem.
     *
     * @throws InvalidProblemException naming the first value that breaks a rule
     */
    public Problem build() {
      return build(null);
    }

    private Problem build(@Nullable List<NewSite> newSites) {
      Problem problem = new Problem(parts.forProblem(), newSites);
      Consistency.check(problem, problem.siteIndex, problem.clientIndex);
      return problem;
    }
  }
}
