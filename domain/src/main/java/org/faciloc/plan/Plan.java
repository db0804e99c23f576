package org.faciloc.plan;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * What to open and who serves whom, for one problem. It is immutable.
 *
 * <p>Methods that take or return ids are for reading a plan; those with positions in the problem's
 * lists are for going through a large one quickly.
 */
public final class Plan {
  /** The site of a client that is not served, or that has no demand. */
  public static final int UNSERVED = -1;

  /** The closing period of a site that does not close. */
  public static final int NEVER = Integer.MAX_VALUE;

  private final Problem problem;
  private final int[] copies;
  private final int[][] added;
  private final int[][] sites;
  private final int[][] rankings;
  private final int[] closingPeriod;
  private final Map<Long, List<Share>> shares;
  private final Map<List<Integer>, Contingency> contingencies;

  private Plan(Problem problem, int[] copies, int[][] added, int[][] sites, int[][] rankings) {
    this.problem = problem;
    this.copies = Shapes.copies(problem, copies);
    this.added = Arrays.stream(added).map(a -> Shapes.copies(problem, a)).toArray(int[][]::new);
    this.sites = Arrays.stream(sites).map(s -> Shapes.assignment(problem, s)).toArray(int[][]::new);
    this.rankings =
        Arrays.stream(rankings).map(r -> Shapes.ranking(problem, r)).toArray(int[][]::new);
    closingPeriod = new int[copies.length];
    Arrays.fill(closingPeriod, NEVER);
    shares = Map.of();
    contingencies = Map.of();
  }

  private Plan(
      Plan base,
      int[][] sites,
      int[] closingPeriod,
      Map<Long, List<Share>> shares,
      Map<List<Integer>, Contingency> contingencies) {
    this.contingencies = contingencies;
    problem = base.problem;
    copies = base.copies;
    added = base.added;
    rankings = base.rankings;
    this.sites = sites;
    this.closingPeriod = closingPeriod;
    this.shares = shares;
  }

  /** A plan with no uncertainty: the copies of each site, and the site of each client. */
  public static Plan assigned(Problem problem, int[] copies, int[] siteOfClient) {
    Shapes.require(problem.uncertainty() == Uncertainty.NONE, "a problem with no uncertainty");
    return new Plan(problem, copies, new int[0][], new int[][] {siteOfClient}, new int[0][]);
  }

  /**
   * A plan over scenarios or periods: the copies bought up front and, for each stage, the copies
   * added then and the site of each client. With periods, only existing sites are open up front.
   */
  public static Plan staged(Problem problem, int[] copies, int[][] added, int[][] siteOfClient) {
    int stages = problem.stages().size();
    Shapes.require(
        stages > 0 && added.length == stages && siteOfClient.length == stages,
        "a row for each scenario or period");
    return new Plan(problem, copies, added, siteOfClient, new int[0][]);
  }

  /** A plan for failures: the copies of each site, and each client's sites in order of use. */
  public static Plan ranked(Problem problem, int[] copies, int[][] rankingOfClient) {
    Shapes.require(problem.uncertainty().ranksSites(), "a problem with failures");
    int[] first =
        Arrays.stream(rankingOfClient).mapToInt(r -> r.length == 0 ? UNSERVED : r[0]).toArray();
    return new Plan(problem, copies, new int[0][], new int[][] {first}, rankingOfClient);
  }

  /**
   * This plan over periods, in which each site closes at the start of the period given, or {@link
   * #NEVER}. Without periods, an existing site closes by having no copies.
   */
  public Plan withClosings(int[] periodOfSite) {
    return new Plan(this, sites, Shapes.closings(problem, periodOfSite), shares, contingencies);
  }

  /**
   * This plan, in which the clients named are split or partly served. The site of each becomes the
   * one with its largest share.
   */
  public Plan withShares(Collection<Share> all) {
    Map<Long, List<Share>> byDemand = Shapes.shares(problem, all);
    int[][] main = Arrays.stream(sites).map(int[]::clone).toArray(int[][]::new);
    byDemand
        .values()
        .forEach(parts -> main[parts.get(0).stage()][parts.get(0).client()] = parts.get(0).site());
    byDemand.values().removeIf(parts -> parts.size() == 1 && parts.get(0).share() == 1);
    return new Plan(this, main, closingPeriod, byDemand, contingencies);
  }

  /** This plan for failures with these contingencies, which need free reassignment. */
  public Plan withContingencies(Collection<Contingency> all) {
    return new Plan(this, sites, closingPeriod, shares, Shapes.contingencies(problem, all));
  }

  /** The problem that this plan is for. */
  public Problem problem() {
    return problem;
  }

  /** The copies of each site that is open up front, existing ones included, by id. */
  public Map<String, Integer> open() {
    return byId(copies);
  }

  /** The copies added in a scenario or a period, by site id. */
  public Map<String, Integer> openedIn(int stage) {
    return byId(added[stage]);
  }

  /** The id of the site that serves a client, with no uncertainty or while nothing has failed. */
  public Optional<String> siteOf(String client) {
    return idOf(siteOf(problem.clientIndex(client)));
  }

  /** The id of the site that serves a client in a scenario or a period. */
  public Optional<String> siteOf(int stage, String client) {
    return idOf(siteOf(stage, problem.clientIndex(client)));
  }

  /**
   * The site of a client, with no uncertainty or while nothing has failed; or {@link #UNSERVED}.
   */
  public int siteOf(int client) {
    if (added.length > 0) {
      throw new IllegalStateException("a client's site depends on the stage: name one");
    }
    return sites[0][client];
  }

  /**
   * The site of a client in a stage, or {@link #UNSERVED}. A problem without scenarios or periods
   * has the one stage 0.
   */
  public int siteOf(int stage, int client) {
    return sites[stage][client];
  }

  /** With failures, the ids of the sites that a client tries, in order. */
  public List<String> ranking(String client) {
    return Arrays.stream(ranking(problem.clientIndex(client)))
        .mapToObj(site -> problem.sites().get(site).id())
        .toList();
  }

  /** With failures, the sites that a client tries, in order. */
  public int[] ranking(int client) {
    if (rankings.length == 0) {
      throw new IllegalStateException("only a plan for failures has rankings");
    }
    return rankings[client].clone();
  }

  /** The failures after which some clients do not follow their rankings. */
  public List<Contingency> contingencies() {
    return List.copyOf(contingencies.values());
  }

  /** The site of each client, or {@link #UNSERVED}, when exactly these sites have failed. */
  public int[] sitesAfter(Collection<Integer> failed) {
    Set<Integer> down = Set.copyOf(failed);
    int[] after = new int[problem.clients().size()];
    for (int j = 0; j < after.length; j++) {
      int[] ranking = ranking(j);
      int place = 0;
      while (place < ranking.length && down.contains(ranking[place])) {
        place++;
      }
      after[j] = place < ranking.length ? ranking[place] : UNSERVED;
    }
    Contingency planned =
        contingencies.get(down.stream().filter(i -> copies[i] > 0).sorted().toList());
    if (planned != null) {
      planned.moves().forEach((client, site) -> after[client] = site);
    }
    return after;
  }

  /** The copies of a site that are open up front. */
  public int copies(int site) {
    return copies[site];
  }

  /** The copies of a site that are added in a scenario or a period. */
  public int addedCopies(int stage, int site) {
    return added[stage][site];
  }

  /** The copies that a site holds in a stage, or up front if there are no stages. */
  public int copiesIn(int stage, int site) {
    long held = copies[site];
    for (int t = problem.periods().isEmpty() ? stage : 0; t <= stage && t < added.length; t++) {
      held += added[t][site];
    }
    return stage >= closingPeriod[site] ? 0 : (int) Math.min(Integer.MAX_VALUE, held);
  }

  /** The ids of the existing sites that close up front; with periods, see {@link #closedIn}. */
  public List<String> closed() {
    return ids(i -> problem.sites().get(i).existing() && copies[i] == 0);
  }

  /** The ids of the existing sites that close at the start of a period. */
  public List<String> closedIn(int period) {
    return ids(i -> closingPeriod[i] == period);
  }

  /** The period at whose start a site closes, or {@link #NEVER}. */
  public int closingPeriod(int site) {
    return closingPeriod[site];
  }

  /** Whether a client is split or partly served in a stage. */
  public boolean isShared(int stage, int client) {
    return !shares.isEmpty() && shares.containsKey(Shapes.key(problem, stage, client));
  }

  /**
   * Who serves a client in a stage, the largest share first. What is missing from 1 is unserved.
   */
  public List<Share> sharesOf(int stage, int client) {
    int site = sites[stage][client];
    List<Share> whole = site == UNSERVED ? List.of() : List.of(new Share(stage, client, site, 1));
    return shares.getOrDefault(Shapes.key(problem, stage, client), whole);
  }

  private List<String> ids(IntPredicate chosen) {
    return IntStream.range(0, copies.length)
        .filter(chosen)
        .mapToObj(i -> problem.sites().get(i).id())
        .toList();
  }

  private Optional<String> idOf(int site) {
    return site == UNSERVED ? Optional.empty() : Optional.of(problem.sites().get(site).id());
  }

  private Map<String, Integer> byId(int[] counts) {
    Map<String, Integer> byId = new LinkedHashMap<>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        byId.put(problem.sites().get(i).id(), counts[i]);
      }
    }
    return Collections.unmodifiableMap(byId);
  }

  /** Whether the other plan makes the same decisions for the very same problem object. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan that
        && problem.equals(that.problem)
        && Arrays.deepEquals(decisions(), that.decisions());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(decisions());
  }

  private Object[] decisions() {
    return new Object[] {copies, added, sites, rankings, closingPeriod, shares, contingencies};
  }

  @Override
  public String toString() {
    return "open " + open();
  }
}
