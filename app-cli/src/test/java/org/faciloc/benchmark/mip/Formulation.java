package org.faciloc.benchmark.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faciloc.benchmark.mip.Outlay.Source;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.LpModel;
import org.faciloc.problem.Uncertainty;

/**
 * The strong formulation of the textbooks, with a variable and a row {@code x <= y} for every site,
 * client and stage. Openings of a site that serve at the same rates share those variables.
 */
final class Formulation {
  private final Network network;
  private final LpModel model;
  private final int[] open;
  private final Sum[] copiesUpFront;
  private final Sum worstCase = new Sum();

  /** Writes the whole model, except for failure sets, which the caller adds. */
  Formulation(Network network, LpModel model) {
    this.network = network;
    this.model = model;
    open = new int[network.sites];
    copiesUpFront = new Sum[network.sites];
    Outlay upFront = new Outlay(network, model, 1);
    firstStage(upFront);
    switch (network.uncertainty) {
      case NONE -> upFront.serve(network.demand[0], survivors(upFront));
      case SCENARIOS -> IntStream.range(0, network.stages).forEach(this::scenario);
      case PERIODS -> periods();
      case FAILURES -> prepareForFailures();
    }
  }

  /** The sites that these values open up front. */
  int[] openSites(double[] values) {
    return IntStream.range(0, network.sites).filter(i -> values[open[i]] > 0.5).toArray();
  }

  /** Makes the worst case at least the cost of the best service without these sites. */
  void addFailure(int... failed) {
    Outlay outlay = new Outlay(network, model, 0);
    outlay.serve(network.demand[0], survivors(outlay, failed));
    outlay.total().add(-1, worstCase).atMost(0, model);
  }

  /** With periods the price is paid in a period, and {@code open} only counts towards the limit. */
  private void firstStage(Outlay outlay) {
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    for (int i = 0; i < network.sites; i++) {
      open[i] = outlay.choice(periods ? 0 : network.firstCopyPrice(i));
      if (network.existing[i]) {
        model.setBounds(open[i], 1, 1);
      }
      copiesUpFront[i] =
          network.committed ? outlay.moreCopies(i, open[i], network.opening[i]) : new Sum();
    }
    Sum.of(open).atMost(network.limits.most, model);
  }

  private Source openedUpFront(int i) {
    return new Source(
        i, j -> network.rate(i, j), Sum.of(open[i]), new Sum().add(1, copiesUpFront[i]));
  }

  private List<Source> survivors(Outlay outlay, int... failed) {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < network.sites; i++) {
      int site = i;
      if (Arrays.stream(failed).noneMatch(lost -> lost == site)) {
        Source source = openedUpFront(i);
        if (!network.committed) {
          source.moreCopies().add(1, outlay.moreCopies(i, open[i], network.opening[i]));
        }
        sources.add(source);
      }
    }
    return sources;
  }

  private void scenario(int t) {
    Outlay outlay = new Outlay(network, model, network.weight[t]);
    List<Source> sources = new ArrayList<>();
    Sum openSites = Sum.of(open);
    for (int i = 0; i < network.sites; i++) {
      double price = network.stageOpening[t][i];
      int opensLate = outlay.choice(price);
      Sum.of(open[i], opensLate).atMost(1, model);
      openSites.add(1, opensLate);

      Source early = openedUpFront(i);
      double topUp = network.committed ? price : network.opening[i];
      early.moreCopies().add(1, outlay.moreCopies(i, open[i], topUp));
      sources.add(early);

      Source late = early;
      if (network.hasOwnDistances(t) || network.stageUnit[t][i] != network.unit[i]) {
        late = openedIn(t, i);
        sources.add(late);
      }
      late.open().add(1, opensLate);
      late.moreCopies().add(1, outlay.moreCopies(i, opensLate, price));
    }
    openSites.atMost(network.limits.most, model);
    outlay.serve(network.demand[t], sources);
  }

  private Source openedIn(int t, int i) {
    return new Source(i, j -> network.rate(t, i, j));
  }

  private void periods() {
    record Offer(int site, double unitCost) {}
    Map<Offer, Source> sources = new LinkedHashMap<>();
    for (int i = 0; i < network.sites; i++) {
      if (network.existing[i]) {
        sources.put(new Offer(i, network.unit[i]), openedUpFront(i));
      }
    }
    for (int t = 0; t < network.stages; t++) {
      Outlay outlay = new Outlay(network, model, 1);
      for (int i = 0; i < network.sites; i++) {
        int opens = outlay.choice(network.stageOpening[t][i]);
        Sum.of(opens).add(-1, open[i]).atMost(0, model);
        Offer offer = new Offer(i, network.stageUnit[t][i]);
        sources.putIfAbsent(offer, openedIn(t, i));
        sources.get(offer).open().add(1, opens);
      }
      outlay.serve(network.demand[t], sources.values());
    }
  }

  private void prepareForFailures() {
    worstCase.add(1, model.addVariable(0, Double.POSITIVE_INFINITY, 1));
    boolean someoneMustBeServed =
        IntStream.range(0, network.clients)
            .anyMatch(j -> network.demand[0][j] > 0 && Double.isInfinite(network.penalty[j]));
    if (someoneMustBeServed) {
      Sum.of(open).between(network.failures + 1, Double.POSITIVE_INFINITY, model);
    }
  }
}
