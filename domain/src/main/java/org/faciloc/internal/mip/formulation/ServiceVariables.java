package org.faciloc.internal.mip.formulation;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;

/** The service of one stage or one failure: each client's shares, by source, within capacity. */
final class ServiceVariables {
  static final int NONE = -1;

  /** The variable of the share of a client that a source serves. */
  record Arc(Source source, int variable) {}

  final int stage;
  final Sites sites;

  /** Travel, handling and penalties. The caller says how it counts. */
  final Sum cost = new Sum();

  /** By site. */
  final Sum[] load;

  /** By client. */
  final List<List<Arc>> arcs = new ArrayList<>();

  /** By client, the variable of its unserved share, or {@link #NONE}. */
  final int[] unserved;

  private final Network network;
  private final Program program;
  private final boolean whole;
  private double dearest;

  /**
   * Writes the variables and rows.
   *
   * @param sources those of one site stand together
   * @param ruled whether least loads and the service level will hold here
   */
  ServiceVariables(
      ModelBuilder draft, int stage, Sites sites, List<Source> sources, boolean ruled) {
    this.stage = stage;
    this.sites = sites;
    network = draft.network;
    program = draft.program;
    whole =
        !network.split && (network.capacitated || (ruled && network.limits.constrainsService()));
    load = Sites.sums(network.sites);
    unserved = new int[network.clients];
    for (int j = 0; j < network.clients; j++) {
      draft.checkpoint();
      unserved[j] = NONE;
      arcs.add(network.demand[stage][j] > 0 ? serve(j, sources) : List.of());
    }
    for (int i = 0; i < network.sites; i++) {
      if (draft.totalDemand(stage) > network.capacity[i] && load[i].size() > 0) {
        program.atMost(
            draft.name("capacity", i, sites.stage()),
            load[i].per(network.capacity[i]).add(sites.copies()[i], -1),
            0);
      }
    }
  }

  /** No way to serve the clients costs more. */
  double dearest() {
    return dearest;
  }

  private List<Arc> serve(int j, List<Source> sources) {
    double demand = network.demand[stage][j];
    double penalty = network.penalty[j];
    double highest = 0;
    List<Arc> own = new ArrayList<>();
    Sum shares = new Sum();
    for (Source source : sources) {
      double rate = source.rate().applyAsDouble(j);
      if (isOfUse(network, j, rate)) {
        int x = share(name(source.kind(), source.site(), j));
        own.add(new Arc(source, x));
        shares.add(x, 1);
        cost.add(x, demand * rate);
        load[source.site()].add(x, demand);
        highest = Math.max(highest, rate);
      }
    }
    if (penalty < Double.POSITIVE_INFINITY) {
      unserved[j] = share(new Name("unserved", "", network.clientId(j), sites.stage()));
      shares.add(unserved[j], 1);
      cost.add(unserved[j], demand * penalty);
      highest = Math.max(highest, penalty);
    }
    program.exactly(new Name("demand", "", network.clientId(j), sites.stage()), shares, 1);
    link(j, own);
    dearest += demand * highest;
    return own;
  }

  /** Only a least load or a service level can make it worth paying more than the penalty. */
  static boolean isOfUse(Network network, int j, double rate) {
    return rate < Double.POSITIVE_INFINITY
        && (rate <= network.penalty[j] || network.limits.constrainsService());
  }

  /** A source serves only if it is available, and all those of a site only while that is open. */
  private void link(int j, List<Arc> own) {
    Sum ofSite = new Sum();
    for (int k = 0; k < own.size(); k++) {
      Source source = own.get(k).source();
      int i = source.site();
      int x = own.get(k).variable();
      ofSite.add(x, 1);
      if (!source.available().equals(sites.open()[i])) {
        program.atMost(
            name("may_" + source.kind(), i, j), Sum.of(x).add(source.available(), -1), 0);
      }
      if (k + 1 == own.size() || own.get(k + 1).source().site() != i) {
        program.atMost(name("needs_open", i, j), ofSite.add(sites.open()[i], -1), 0);
        ofSite = new Sum();
      }
    }
  }

  private int share(Name name) {
    return program.add(new Variable(name, 0, 1, whole));
  }

  private Name name(String kind, int i, int j) {
    return new Name(kind, network.siteId(i), network.clientId(j), sites.stage());
  }

  /** The demand that is served from within a distance. */
  Sum within(double distance) {
    Sum near = new Sum();
    for (int j = 0; j < network.clients; j++) {
      for (Arc arc : arcs.get(j)) {
        if (arc.source().distance().applyAsDouble(j) <= distance) {
          near.add(arc.variable(), network.demand[stage][j]);
        }
      }
    }
    return near;
  }

  /** The arcs of a client that can be used at these values. */
  List<Arc> usable(int j, double[] values) {
    return arcs.get(j).stream()
        .filter(arc -> sites.isOpen(arc.source().site(), values))
        .filter(arc -> arc.source().available().at(values) > 0.5)
        .toList();
  }
}
