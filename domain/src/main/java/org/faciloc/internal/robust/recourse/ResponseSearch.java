package org.faciloc.internal.robust.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.framework.volume.VolumeAscent.Pace;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest response to one failure: branch and bound on the survivors' copies, which dives from
 * each node until they are fixed and an {@link AssignmentSearch} takes over.
 */
final class ResponseSearch {
  /** A response within this share of the bound is the best. */
  static final double TOLERANCE = 1e-8;

  private static final Pace PACE = new Pace(0.1, 2, 0.4, 0.3, 12);
  private static final int PASSES_PER_REVIEW = 12;
  private static final double WORTHWHILE_GAIN = 0.01;
  private static final double WIDEST_AIM = 0.05;

  /** A load this near a whole number of copies is not worth a branch of its own. */
  private static final double NEARLY_WHOLE = 0.03;

  private static final int FIRST_WORK_PER_CLIENT = 200;
  private static final int MOST_DOUBLINGS = 30;
  private static final int QUEUE_LIMIT = 50_000;

  private static final class Node {
    final CopyRange range;
    final double[] rents;

    /** How often the search for its assignment has run out of work. */
    final int attempts;

    Node(CopyRange range, double[] rents, int attempts) {
      this.range = range;
      this.rents = rents;
      this.attempts = attempts;
    }
  }

  private final OpenSites sites;
  private final int[] bought;
  private final Patience patience;
  private final TreeSearch<Node> tree;
  private final List<Child<Node>> children = new ArrayList<>();
  private Response best = Response.NONE;
  private double cutoff;
  private long work;

  /** Starts a search among these copies, for responses that cost less than a finite cutoff. */
  ResponseSearch(OpenSites sites, CopyRange range, double cutoff, Patience patience) {
    this.patience = patience;
    this.sites = sites;
    this.cutoff = cutoff;
    bought = range.low;
    double[] rents = new double[sites.nobody];
    Arrays.setAll(
        rents, s -> range.high[s] > range.low[s] ? sites.price[s] / sites.capacity[s] : 0);
    tree =
        new TreeSearch<>(
            (worker, node, bound) -> dive(node, bound),
            new Child<>(new Node(range, rents, 0), 0),
            1,
            QUEUE_LIMIT);
  }

  /** Searches until a response is proved the best or costs no more than is enough. */
  Response run(double enough, long allowed) {
    while (!tree.isFinished() && best.cost > enough && work < allowed && !patience.isExhausted()) {
      tree.advance(cutoff, Workers.SERIAL);
    }
    return best;
  }

  /** No response costs less. */
  double bound() {
    return Math.min(cutoff, tree.openBound());
  }

  long work() {
    return work;
  }

  private Expansion<Node> dive(Node top, double known) {
    children.clear();
    Node node = top;
    double bound = known;
    while (bound < cutoff && sites.spareRoom(node.range.high) >= 0) {
      CapacityRelaxation relaxation = new CapacityRelaxation(sites, bought, node.range);
      VolumeAscent ascent = new VolumeAscent(relaxation, node.rents, PACE);
      if (node.attempts == 0) {
        ascend(ascent);
      }
      work += relaxation.work() + 300;
      bound = ascent.bound() > bound ? ascent.bound() : bound;
      node = new Node(node.range, ascent.multipliers(), node.attempts);
      if (bound < cutoff && node.range.isFixed()) {
        assign(node, ascent.bound(), bound);
        break;
      }
      node = bound < cutoff ? branch(node, relaxation, ascent.bound(), bound) : node;
    }
    return new Expansion<>(List.copyOf(children), cutoff, () -> {});
  }

  private void ascend(VolumeAscent ascent) {
    double reviewed = Double.NEGATIVE_INFINITY;
    while (ascent.bound() < cutoff && !ascent.hasConverged()) {
      double scale = Math.max(Math.abs(ascent.bound()), 1e-3 * cutoff);
      double gap = Math.min(cutoff - ascent.bound(), WIDEST_AIM * scale);
      if (ascent.passes() % PASSES_PER_REVIEW == 0) {
        if (ascent.bound() - reviewed <= WORTHWHILE_GAIN * Math.min(gap, 0.01 * scale)) {
          return;
        }
        reviewed = ascent.bound();
      }
      ascent.pass(ascent.bound() + gap + 0.002 * scale);
    }
  }

  /** Splits the copies that are furthest from whole, or else fixes all; returns the likely part. */
  private Node branch(Node node, CapacityRelaxation relaxation, double relaxed, double bound) {
    CopyRange range = node.range;
    double[] copies = new double[sites.nobody];
    int chosen = -1;
    double highest = -1;
    for (int s = 0; s < sites.nobody; s++) {
      copies[s] =
          Math.max(
              range.low[s], Math.min(range.high[s], relaxation.meanLoad[s] / sites.capacity[s]));
      double doubt = Math.abs(copies[s] - Math.rint(copies[s]));
      if (doubt > NEARLY_WHOLE && doubt * sites.price[s] > highest) {
        highest = doubt * sites.price[s];
        chosen = s;
      }
    }
    for (int s = 0; s < sites.nobody; s++) {
      if (s == chosen || (chosen < 0 && range.low[s] < range.high[s])) {
        int whole = (int) Math.rint(copies[s]);
        int low = s == chosen && whole < copies[s] ? range.low[s] : whole;
        int high = s == chosen && whole > copies[s] ? range.high[s] : whole;
        double margin = relaxation.copyMargin(s, node.rents[s]);
        defer(
            range.with(s, range.low[s], low - 1),
            s,
            node,
            Math.max(bound, relaxed + Math.max(0, -margin) * (range.high[s] - low + 1)));
        defer(
            range.with(s, high + 1, range.high[s]),
            s,
            node,
            Math.max(bound, relaxed + Math.max(0, margin) * (high + 1 - range.low[s])));
        range = range.with(s, low, high);
      }
    }
    return new Node(range, node.rents, 0);
  }

  private void defer(CopyRange range, int s, Node parent, double bound) {
    if (range.low[s] <= range.high[s] && bound < cutoff) {
      children.add(new Child<>(new Node(range, parent.rents, 0), bound));
    }
  }

  /**
   * Looks ever further above the bound, so that an unfinished search still raises it. Attempts take
   * turns with the order of moves: cheap ones first suits loose copies, large clients first tight
   * ones.
   */
  private void assign(Node node, double relaxed, double known) {
    long effort =
        (FIRST_WORK_PER_CLIENT * (sites.instance.clients + 20L))
            << Math.min(node.attempts, MOST_DOUBLINGS);
    AssignmentSearch search =
        new AssignmentSearch(sites, node.range.low, node.rents, node.attempts % 2 == 1);
    double bound = known;
    double step = Math.max(Math.abs(relaxed), 1e-3 * cutoff) / 20 / sites.instance.clients;
    boolean ended = true;
    while (ended && bound < cutoff) {
      double level = Math.min(cutoff, bound + Math.max(step, 0.6 * (bound - relaxed)));
      ended = search.search(level - relaxed, new Allowance(effort, patience));
      keep(search.best());
      bound = ended ? level : bound;
    }
    if (!ended && search.best() == null) {
      // With a generous limit it soon finds some assignment, if not the best.
      bound = search.search(cutoff - relaxed, new Allowance(effort, patience)) ? cutoff : bound;
      keep(search.best());
    }
    work += search.work();
    if (bound < cutoff) {
      children.add(new Child<>(new Node(node.range, node.rents, node.attempts + 1), bound));
    }
  }

  private void keep(int @Nullable [] options) {
    Response found = options == null ? Response.NONE : new Response(sites, bought, options);
    if (found.cost < best.cost) {
      best = found;
      cutoff = Math.min(cutoff, found.cost * (1 - TOLERANCE));
    }
  }
}
