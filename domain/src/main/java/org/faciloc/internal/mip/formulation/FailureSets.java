package org.faciloc.internal.mip.formulation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.internal.mip.formulation.Flows.Arc;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.Plan;

/**
 * The model with failures: a service for each of some failure sets, of which the dearest counts. It
 * starts with the normal day alone, and any subset of the failure sets gives a lower bound.
 */
final class FailureSets implements Formulation {
  private final Draft draft;
  private final Network network;
  private final Program program;
  private final boolean ranked;
  private final UpFront upFront;
  private final Flows normalDay;
  private final int worst;
  private final Set<BitSet> listed = new HashSet<>();

  /** If ranked, a client whose first choice survives stays there; else all are assigned afresh. */
  FailureSets(Draft draft, boolean ranked) {
    this.draft = draft;
    this.ranked = ranked;
    network = draft.network;
    program = draft.program;
    upFront = new UpFront(draft);
    normalDay = new Flows(draft, 0, upFront.sites, upFront.sources(), true);
    worst = program.add(new Variable(Name.of("worst", "", ""), 0, 2 * normalDay.dearest(), false));
    program.charge(Sum.of(worst), 1);
    listed.add(new BitSet());
    countTowardsWorst(normalDay);
    requireBackups();
    RuleRows.write(draft, upFront.sites, upFront.spend, List.of(normalDay));
  }

  private void countTowardsWorst(Flows flows) {
    program.atLeast(
        Name.of("worst_covers", "", flows.sites.stage()), Sum.of(worst).add(flows.cost, -1), 0);
  }

  /** With these rows every failure can be survived, whether it is listed or not. */
  private void requireBackups() {
    Set<BitSet> seen = new HashSet<>();
    for (int j = 0; j < network.clients; j++) {
      BitSet reach = new BitSet();
      normalDay.arcs.get(j).forEach(arc -> reach.set(arc.source().site()));
      if (network.demand[0][j] > 0 && normalDay.unserved[j] == Flows.NONE && seen.add(reach)) {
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
    if (!listed.add(failed)) {
      return false;
    }
    String id = failed.stream().mapToObj(network::siteId).collect(joining(" ", "without ", ""));
    Sites sites = new Sites(id, upFront.sites.open(), upFront.sites.copies());
    List<Source> survivors =
        upFront.sources().stream().filter(source -> !failed.get(source.site())).toList();
    Flows flows = new Flows(draft, 0, sites, survivors, false);
    countTowardsWorst(flows);
    for (int j = 0; j < network.clients && ranked && network.limits.constrainsService(); j++) {
      keepFirstChoice(j, flows);
    }
    return true;
  }

  private void keepFirstChoice(int j, Flows flows) {
    Map<Integer, Integer> normally = new HashMap<>();
    normalDay.arcs.get(j).forEach(arc -> normally.put(arc.source().site(), arc.variable()));
    for (Arc arc : flows.arcs.get(j)) {
      int i = arc.source().site();
      keep(network.siteId(i), j, flows, arc.variable(), normally.getOrDefault(i, Flows.NONE));
    }
    keep("", j, flows, flows.unserved[j], normalDay.unserved[j]);
  }

  private void keep(String site, int j, Flows flows, int share, int normalShare) {
    if (normalShare != Flows.NONE) {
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
    Arrays.setAll(copies, i -> upFront.copies(i, 1, values));
    return Plan.ranked(network.problem, copies, rankings(values, true));
  }

  @Override
  public boolean extend(double[] values) {
    Patience watched =
        () -> {
          draft.checkpoint();
          return false;
        };
    RankedService service = new RankedService(network, rankings(values, ranked), watched);
    BitSet failed = new BitSet();
    Arrays.stream(service.dearest(PlanArrays.copies(plan(values))).sites()).forEach(failed::set);
    return list(failed);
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
