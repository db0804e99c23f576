package org.faciloc.cli.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/**
 * A plan read stage by stage. Without scenarios or periods there is one stage, a day on which
 * nothing fails. As in {@link Network}, {@code t} is a stage, {@code i} a site, {@code j} a client.
 */
public final class Flows {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  /** As in the costing, shares that miss 1 by no more than this make a whole. */
  private static final double SHARE_SLACK = 1e-7;

  private final Plan plan;
  private final Network network;

  /** By stage, then site: the unit cost that applies, or {@link #CLOSED}. */
  private final double[][] unitCost;

  private final List<List<SiteUse>> uses = new ArrayList<>();

  /** Works out the loads of a plan. */
  public Flows(Plan plan) {
    this.plan = plan;
    network = Network.of(plan.problem());
    unitCost = new double[network.stages][network.sites];
    for (int t = 0; t < network.stages; t++) {
      for (int i = 0; i < network.sites; i++) {
        unitCost[t][i] = unitCostIn(t, i);
      }
      uses.add(tally(t));
    }
  }

  private double unitCostIn(int t, int i) {
    if (t >= plan.closingPeriod(i)) {
      return CLOSED;
    }
    double upFront = plan.copies(i) > 0 ? network.unit[i] : CLOSED;
    double openedNow = added(t, i) > 0 ? network.stageUnit[t][i] : CLOSED;
    if (network.uncertainty == Uncertainty.PERIODS) {
      return Math.min(t == 0 ? upFront : unitCost[t - 1][i], openedNow);
    }
    return upFront < CLOSED ? upFront : openedNow;
  }

  private List<SiteUse> tally(int t) {
    double[] load = new double[network.sites];
    int[] clients = new int[network.sites];
    for (int j = 0; j < network.clients; j++) {
      for (Share leg : legs(t, j)) {
        if (leg.site() != Plan.UNSERVED && network.demand[t][j] > 0) {
          load[leg.site()] += leg.share() * network.demand[t][j];
          clients[leg.site()]++;
        }
      }
    }
    List<SiteUse> open = new ArrayList<>();
    for (int i = 0; i < network.sites; i++) {
      if (unitCost[t][i] < CLOSED) {
        // To open a site without a capacity again, for a lower unit cost, adds no copy.
        boolean reopens =
            network.uncertainty == Uncertainty.PERIODS
                && !network.problem.sites().get(i).hasCapacity();
        int bought = reopens ? 1 : plan.copiesIn(t, i);
        int copies = Math.max(bought, network.copiesFor(i, load[i]));
        open.add(new SiteUse(i, copies, load[i], clients[i]));
      }
    }
    return List.copyOf(open);
  }

  /** The plan. */
  public Plan plan() {
    return plan;
  }

  /** Its problem, as arrays. */
  public Network network() {
    return network;
  }

  /** Whether the problem has scenarios or periods. */
  public boolean isStaged() {
    return network.uncertainty == Uncertainty.SCENARIOS
        || network.uncertainty == Uncertainty.PERIODS;
  }

  /** The weight of a stage in a mean over all of them. */
  public double share(int t) {
    return network.uncertainty == Uncertainty.PERIODS ? 1.0 / network.stages : network.weight[t];
  }

  /** The copies of a site bought in a stage. */
  public int added(int t, int i) {
    return isStaged() ? plan.addedCopies(t, i) : 0;
  }

  /** The sites open in a stage, in the problem's order. */
  public List<SiteUse> uses(int t) {
    return uses.get(t);
  }

  /** The sites open at any time, in the problem's order. */
  public List<SiteSummary> summaries() {
    Map<Integer, SiteSummary> bySite = new TreeMap<>();
    for (int t = 0; t < network.stages; t++) {
      for (SiteUse use : uses(t)) {
        bySite.merge(use.site(), SiteSummary.of(use, t, share(t)), SiteSummary::plus);
      }
    }
    return List.copyOf(bySite.values());
  }

  /** Who serves a client in a stage, and last, as {@link Plan#UNSERVED}, any part left unserved. */
  public List<Share> legs(int t, int j) {
    if (!plan.isShared(t, j)) {
      return List.of(new Share(t, j, plan.siteOf(t, j), 1));
    }
    List<Share> legs = new ArrayList<>(plan.sharesOf(t, j));
    double rest = 1 - legs.stream().mapToDouble(Share::share).sum();
    if (rest > SHARE_SLACK) {
      legs.add(new Share(t, j, Plan.UNSERVED, rest));
    }
    return legs;
  }

  /** The existing sites that close, the earliest first. */
  public List<Closing> closings() {
    return IntStream.range(0, network.sites)
        .filter(i -> network.existing[i])
        .mapToObj(i -> new Closing(i, plan.copies(i) == 0 ? 0 : plan.closingPeriod(i)))
        .filter(closing -> closing.stage() != Plan.NEVER)
        .sorted(Comparator.comparingInt(Closing::stage))
        .toList();
  }

  /** The sites open up front. */
  public int[] openUpFront() {
    return uses(0).stream().mapToInt(SiteUse::site).filter(i -> plan.copies(i) > 0).toArray();
  }

  /** The distance from an open site to a client. */
  public double distance(int t, int i, int j) {
    boolean late = plan.copies(i) == 0 && network.uncertainty == Uncertainty.SCENARIOS;
    return late ? network.distance(t, i, j) : network.distance(i, j);
  }

  /** What one unit costs from a site, or left {@link Plan#UNSERVED}; infinite if not allowed. */
  public double rate(int t, int i, int j) {
    if (i == Plan.UNSERVED) {
      return network.penalty[j];
    }
    if (network.isDown(t, i)) {
      return Double.POSITIVE_INFINITY;
    }
    return (plan.copies(i) > 0 ? network.travel(i, j) : network.travel(t, i, j)) + unitCost[t][i];
  }

  /** The cheapest few of some sites for a client, in order, if they beat leaving it unserved. */
  public int[] cheapest(int t, int j, int[] sites, int count) {
    int[] best = new int[count + 1];
    double[] rates = new double[count + 1];
    int size = 0;
    for (int i : sites) {
      double price = rate(t, i, j);
      if (price < network.penalty[j]) {
        // Under other objectives than cost all travel is free, and the nearest site is preferred.
        double rate = network.objective == Objective.COST ? price : distance(t, i, j);
        int at = size;
        for (; at > 0 && rates[at - 1] > rate; at--) {
          best[at] = best[at - 1];
          rates[at] = rates[at - 1];
        }
        best[at] = i;
        rates[at] = rate;
        size = Math.min(count, size + 1);
      }
    }
    return Arrays.copyOf(best, size);
  }
}
