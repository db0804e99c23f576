package org.faciloc.internal.robust.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Contingencies;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.Purchases;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;

/**
 * Rankings and copies, and responses of their own for the failures in which the rankings do worst.
 * It grows by one response at a time.
 */
public final class ContingentPlan {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  final OpenSites sites;

  /** By server: those bought up front. */
  final int[] copies;

  final double upFront;
  final int[][] rankings;

  private final Network network;
  private final Patience patience;
  private final Map<BitSet, Response> responses = new LinkedHashMap<>();
  private RankedService service;
  private boolean hasNormalDay;
  private double dearestResponse;
  private double cost = NEVER;
  private long work;

  ContingentPlan(OpenSites sites, int[] copies, int[][] rankings, Patience patience) {
    this.sites = sites;
    this.copies = copies;
    this.rankings = rankings.clone();
    this.patience = patience;
    network = sites.instance.network;
    upFront = Purchases.cost(network, sites.bySite(copies));
    service = new RankedService(network, this.rankings, patience);
  }

  /** The open sites, which must not be changed. */
  public BitSet open() {
    return sites.open;
  }

  /** The exact cost at the last {@link #weakest}; infinite if a site could then be overloaded. */
  public double cost() {
    return cost;
  }

  double dearestResponse() {
    return dearestResponse;
  }

  long work() {
    return work + 2 * service.work();
  }

  /** A failure with no response yet that costs more than is enough, or overloads a site. */
  Optional<BitSet> weakest(double enough) {
    int[] held = sites.bySite(copies);
    service.exempt(responses.keySet(), held);
    work += 30L * network.clients * (network.failures + 1);
    Failure dearest = service.dearest(held);
    Optional<Failure> overloading = service.mostOverloading(held);
    cost = overloading.isPresent() ? NEVER : upFront + Math.max(dearestResponse, dearest.cost());
    boolean tooDear =
        dearest.cost() > Math.max(enough, dearestResponse) * (1 + ResponseSearch.TOLERANCE);
    return (tooDear ? Optional.of(dearest) : overloading)
        .filter(failure -> failure.cost() < NEVER && (failure.sites().length > 0 || !hasNormalDay))
        .map(failure -> SiteSets.asBits(failure.sites()));
  }

  /** Takes the response to a failure. If nothing has failed, that sets the first choices. */
  void respond(BitSet failed, Response response) {
    cost = NEVER;
    dearestResponse = Math.max(dearestResponse, response.cost);
    if (!failed.isEmpty()) {
      responses.put(failed, response);
      return;
    }
    for (int c = 0; c < response.server.length; c++) {
      int j = sites.instance.position(c);
      int i = sites.siteOf(response.server[c]);
      IntStream ranking = IntStream.concat(IntStream.of(i), Arrays.stream(rankings[j]));
      rankings[j] =
          ranking.distinct().limit(i == Plan.UNSERVED ? 0 : network.failures + 1).toArray();
    }
    hasNormalDay = true;
    work = work();
    service = new RankedService(network, rankings, patience);
  }

  /** The plan, whose contingencies name only the clients that leave their rankings. */
  public Plan toPlan() {
    Plan ranked = Plan.ranked(network.problem, sites.bySite(copies), rankings);
    List<Contingency> contingencies = new ArrayList<>();
    responses.forEach(
        (failure, response) -> {
          int[] siteOf = new int[network.clients];
          for (int c = 0; c < response.server.length; c++) {
            siteOf[sites.instance.position(c)] = sites.siteOf(response.server[c]);
          }
          Contingencies.of(ranked, failure, siteOf).ifPresent(contingencies::add);
        });
    return ranked.withContingencies(contingencies);
  }
}
