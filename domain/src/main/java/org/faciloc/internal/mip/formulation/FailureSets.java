package org.faciloc.internal.mip.formulation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.internal.mip.formulation.ServiceVariables.Arc;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Contingencies;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Reassignment;

/**
 * The model with failures: a service for each of some failure sets, of which the dearest counts. It
 * starts with the normal day alone, and any subset of the failure sets gives a lower bound.
 */
final class FailureSets implements Formulation {
  private final ModelBuilder draft;
  private final Network network;
  private final Program program;
  private final boolean ranked;

  /** Whether plans say where clients go in each failure set that is listed. */
  private final boolean contingent;

  private final UpFront upFront;
  private final ServiceVariables normalDay;
  private final int worst;
  private final Map<BitSet, ServiceVariables> listed = new LinkedHashMap<>();

  /** If ranked, a client whose first choice survives stays there; else all are assigned afresh. */
  FailureSets(ModelBuilder draft, boolean ranked) {
    this.draft = draft;
    this.ranked = ranked;
    network = draft.network;
    program = draft.program;
    upFront = new UpFront(draft);
    contingent =
        network.problem.reassignment() == Reassignment.FREE
            && (network.capacitated || network.limits.constrainsService());
    normalDay = serve("", new BitSet(), true);
    double dearest = normalDay.dearest();
    for (int i = 0; i < network.sites; i++) {
      dearest += mostTopUps(i) * network.opening[i];
    }
    worst = program.add(new Variable(Name.of("worst", "", ""), 0, 2 * dearest, false));
    program.charge(Sum.of(worst), 1);
    listed.put(new BitSet(), normalDay);
    countTowardsWorst(normalDay);
    requireBackups();
    RuleRows.write(draft, upFront.sites, upFront.spend, List.of(normalDay));
  }

  /**
   * The service by the survivors of a failure, whose cost counts the elastic copies that they add.
   */
  private ServiceVariables serve(String id, BitSet failed, boolean ruled) {
    Sites sites = new Sites(id, upFront.sites.open(), Sites.sums(network.sites));
    Sum topUps = new Sum();
    for (int i = 0; i < network.sites; i++) {
      Sum added =
          draft.extraCopies(
              draft.name("top_up", i, id), sites.open()[i], 0, failed.get(i) ? 0 : mostTopUps(i));
      sites.copies()[i].add(upFront.sites.copies()[i], 1).add(added, 1);
      topUps.add(added, network.opening[i]);
    }
    List<Source> survivors =
        upFront.sources().stream().filter(source -> !failed.get(source.site())).toList();
    ServiceVariables flows = new ServiceVariables(draft, 0, sites, survivors, ruled);
    flows.cost.add(topUps, 1);
    return flows;
  }

  private int mostTopUps(int i) {
    return network.committed
        ? 0
        : Math.max(0, 1 + draft.usefulExtras(i, draft.totalDemand(0)) - network.leastCopies(i));
  }

  private void countTowardsWorst(ServiceVariables flows) {
    program.atLeast(
        Name.of("worst_covers", "", flows.sites.stage()), Sum.of(worst).add(flows.cost, -1), 0);
  }

  /** With these rows every client has a site after any failure, whether it is listed or not. */
  private void requireBackups() {
    Set<BitSet> seen = new HashSet<>();
    for (int j = 0; j < network.clients; j++) {
      BitSet reach = new BitSet();
      normalDay.arcs.get(j).forEach(arc -> reach.set(arc.source().site()));
      if (network.demand[0][j] > 0
          && normalDay.unserved[j] == ServiceVariables.NONE
          && seen.add(reach)) {
        program.atLeast(
            new Name("backups", "", network.clientId(j), ""),
            upFront.sites.count(reach.stream().toArray()),
            network.failures + 1.0);
      }
    }
  }

  /** Lists every failure set, which makes the model whole. */
  void listAll() {
    listFrom(0, new BitSet());
  }

  /** A first choice may be dearer than a backup, and then a smaller set can be the worst. */
  private void listFrom(int next, BitSet failed) {
    boolean full = failed.cardinality() == network.failures;
    if (full || network.limits.constrainsService()) {
      list((BitSet) failed.clone());
    }
    for (int i = next; i < network.sites && !full; i++) {
      failed.set(i);
      listFrom(i + 1, failed);
      failed.clear(i);
    }
  }

  private boolean list(BitSet failed) {
    if (listed.containsKey(failed)) {
      return false;
    }
    String id = failed.stream().mapToObj(network::siteId).collect(joining(" ", "without ", ""));
    ServiceVariables flows = serve(id, failed, contingent);
    listed.put(failed, flows);
    countTowardsWorst(flows);
    for (int j = 0; j < network.clients && ranked && network.limits.constrainsService(); j++) {
      keepFirstChoice(j, flows);
    }
    return true;
  }

  private void keepFirstChoice(int j, ServiceVariables flows) {
    Map<Integer, Integer> normally = new HashMap<>();
    normalDay.arcs.get(j).forEach(arc -> normally.put(arc.source().site(), arc.variable()));
    for (Arc arc : flows.arcs.get(j)) {
      int i = arc.source().site();
      keep(
          network.siteId(i),
          j,
          flows,
          arc.variable(),
          normally.getOrDefault(i, ServiceVariables.NONE));
    }
    keep("", j, flows, flows.unserved[j], normalDay.unserved[j]);
  }

  private void keep(String site, int j, ServiceVariables flows, int share, int normalShare) {
    if (normalShare != ServiceVariables.NONE) {
      program.atLeast(
          new Name("keeps_choice", site, network.clientId(j), flows.sites.stage()),
          Sum.of(share).add(normalShare, -1),
          0);
    }
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Plan plan(double[] values) {
    int[] copies = new int[network.sites];
    Arrays.setAll(
        copies, i -> upFront.copies(i, (int) upFront.sites.copies()[i].at(values), values));
    Plan plan = Plan.ranked(network.problem, copies, rankings(values, true));
    List<Contingency> contingencies = new ArrayList<>();
    planned(values)
        .forEach(
            (failed, flows) ->
                Contingencies.of(plan, failed, new Assignment(network, flows, values).siteOf)
                    .ifPresent(contingencies::add));
    return plan.withContingencies(contingencies);
  }

  /** The listed services, by the open sites that fail in them. */
  private Map<BitSet, ServiceVariables> planned(double[] values) {
    Map<BitSet, ServiceVariables> planned = new LinkedHashMap<>();
    listed.forEach(
        (failed, flows) -> {
          BitSet lost = new BitSet();
          failed.stream().filter(i -> upFront.sites.isOpen(i, values)).forEach(lost::set);
          if (contingent && !lost.isEmpty()) {
            planned.putIfAbsent(lost, flows);
          }
        });
    return planned;
  }

  @Override
  public boolean extend(double[] values) {
    Patience watched =
        () -> {
          draft.checkpoint();
          return false;
        };
    RankedService service =
        new RankedService(network, rankings(values, ranked || contingent), watched);
    int[] copies = PlanArrays.copies(plan(values));
    service.exempt(planned(values).keySet(), copies);
    return list(
        SiteSets.asBits(
            service.mostOverloading(copies).orElseGet(() -> service.dearest(copies)).sites()));
  }

  /** Each client's cheapest sites, if asked after the one that it has on a normal day. */
  private int[][] rankings(double[] values, boolean keepFirst) {
    int[] first = new Assignment(network, normalDay, values).siteOf;
    int[][] rankings = new int[network.clients][];
    for (int client = 0; client < network.clients; client++) {
      int j = client;
      List<Integer> sites = new ArrayList<>();
      normalDay.usable(j, values).forEach(arc -> sites.add(arc.source().site()));
      sites.removeIf(i -> network.rate(i, j) > network.penalty[j]);
      sites.sort(Comparator.comparingDouble(i -> network.rate(i, j)));
      IntStream order = sites.stream().mapToInt(Integer::intValue);
      if (keepFirst) {
        order =
            first[j] == Plan.UNSERVED
                ? IntStream.empty()
                : IntStream.concat(IntStream.of(first[j]), order).distinct();
      }
      rankings[j] = order.limit(network.failures + 1L).toArray();
    }
    return rankings;
  }
}
