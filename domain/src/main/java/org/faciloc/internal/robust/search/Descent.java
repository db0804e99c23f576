package org.faciloc.internal.robust.search;

import static org.faciloc.internal.robust.search.Rankings.NO_SITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Add, drop and swap search on the exact worst case. For one thread.
 *
 * <p>Moves are tried in the order of their {@link MoveBounds}. The failure that refutes one move is
 * then held against all the others.
 */
public final class Descent {
  private static final int MOVES_AT_A_TIME = 48;
  private static final int MOST_FAILURES_HELD = 24;
  private static final int MOST_TRIALS = 600;

  private final Rankings rankings;
  private final MoveBounds bounds;
  private final Patience patience;
  private final List<int[]> held = new ArrayList<>();
  private SiteChoice current = SiteChoice.NONE;
  private boolean ended = true;
  private int[] moves = new int[0];
  private int next;
  private int trials;

  /** Creates a search that ends early, with what it has, when patience runs out. */
  public Descent(RobustInstance instance, Patience patience) {
    this.patience = patience;
    rankings = new Rankings(instance);
    bounds = new MoveBounds(instance, rankings);
  }

  /** Descends from some sites to a local optimum or until about so much work is done. */
  public SiteChoice from(BitSet start, long work) {
    current = rankings.cost(start, patience);
    ended = !current.isFeasible();
    trials = 0;
    return resume(work);
  }

  /** Goes on with a descent that has not ended. */
  SiteChoice resume(long work) {
    long before = work();
    while (!ended && work() - before < work) {
      ended = patience.isExhausted() || !step();
    }
    return current;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Up to so many of the most promising choices one move from some sites, cheapest first. */
  public List<SiteChoice> around(BitSet centre, int count, double below) {
    current = rankings.cost(centre, patience);
    ended = true;
    List<SiteChoice> found = new ArrayList<>();
    if (current.isFeasible()) {
      restart();
      hold(new int[0]);
      for (int move : bounds.promising(count, below)) {
        int in = bounds.entering(move);
        int out = bounds.leaving(move);
        double cost = patience.isExhausted() ? below : rankings.costAfter(in, out, below, patience);
        if (cost < below) {
          found.add(new SiteChoice(moved(centre, in, out), cost));
        }
      }
    }
    found.sort(Comparator.comparingDouble(SiteChoice::cost));
    return found;
  }

  /** The steps taken so far. */
  public long work() {
    return rankings.work() + bounds.work();
  }

  private void restart() {
    bounds.reset(current);
    next = moves.length;
    held.clear();
    hold(rankings.worst().sites());
  }

  /** Tries one move, and says whether there may be more to try. */
  private boolean step() {
    if (trials == 0) {
      restart();
    }
    if (next == moves.length) {
      moves = bounds.promising(MOVES_AT_A_TIME, current.toBeat());
      next = 0;
    }
    if (moves.length == 0) {
      return false;
    }
    int move = moves[next++];
    if (improves(move)) {
      trials = 0;
      return take(move);
    }
    bounds.ruleOut(move);
    if (learnFrom(move)) {
      next = moves.length;
    }
    return ++trials < MOST_TRIALS;
  }

  private boolean improves(int move) {
    double limit = current.toBeat();
    return rankings.costAfter(bounds.entering(move), bounds.leaving(move), limit, patience) < limit;
  }

  private boolean take(int move) {
    SiteChoice after =
        rankings.cost(moved(current.open(), bounds.entering(move), bounds.leaving(move)), patience);
    boolean better = after.cost() < current.cost();
    current = better ? after : current;
    return better;
  }

  /** A copy of some sites with one added and one dropped; either may be {@code NO_SITE}. */
  static BitSet moved(BitSet open, int in, int out) {
    BitSet after = (BitSet) open.clone();
    if (out != NO_SITE) {
      after.clear(out);
    }
    if (in != NO_SITE) {
      after.set(in);
    }
    return after;
  }

  private boolean learnFrom(int move) {
    int in = bounds.entering(move);
    int out = bounds.leaving(move);
    return hold(
        Arrays.stream(rankings.worst().sites())
            .map(i -> i == in ? out : i)
            .filter(i -> i != NO_SITE)
            .sorted()
            .distinct()
            .toArray());
  }

  private boolean hold(int[] failure) {
    if (held.size() == MOST_FAILURES_HELD
        || held.stream().anyMatch(f -> Arrays.equals(f, failure))) {
      return false;
    }
    held.add(failure);
    bounds.raise(failure);
    return true;
  }
}
