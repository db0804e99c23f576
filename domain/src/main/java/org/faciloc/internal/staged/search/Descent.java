package org.faciloc.internal.staged.search;

import static org.faciloc.internal.staged.instance.OpenFacilities.NONE;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.IntSet;
import org.faciloc.internal.framework.collections.Partition;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/**
 * Adds, drops and swaps facilities while that helps, and keeps a journal so that it can go back.
 */
public final class Descent {
  private static final double SMALLEST_GAIN = 1e-11;

  final Openings state;
  private final StagedInstance instance;
  private final Run run;
  private final Moves moves;

  /** Facilities that no move may open or close for now. */
  final IntSet held;

  private final IntSet thisRound;
  private int[] journal = new int[64];
  private int entries;

  /** Creates a descent on a state. */
  public Descent(Openings state, Run run) {
    this.state = state;
    this.run = run;
    instance = state.instance;
    moves = new Moves(state);
    held = new IntSet(instance.facilities);
    thisRound = new IntSet(instance.facilities);
  }

  /** Improves the state until no move helps, or the run must stop. */
  public void descend() {
    repair();
    improve();
    forget();
    closeIdle();
  }

  /**
   * Makes improving moves, looking only where something has changed, and then releases the held
   * facilities.
   */
  void improve() {
    while (!run.mustStop() && (findAdd() || findClosing())) {
      attempt(moves.entering, moves.leaving);
    }
    for (int k = 0; k < held.size(); k++) {
      int f = held.get(k);
      state.unsettledLayers.add(f / instance.sites);
      if (state.isOpen(f)) {
        state.unsettled.add(f);
      }
    }
    held.clear();
  }

  /** Gets back within the groups, the fewest sites and the budget, if it can. */
  boolean repair() {
    return state.room.repair(
        this::mayMove,
        f -> state.setUp[f] - (state.isOpen(f) ? state.loss[f] : state.gain[f]),
        f -> {
          state.work += instance.facilities;
          if (state.isOpen(f)) {
            toggle(f);
          } else {
            open(f);
          }
        });
  }

  /** Layer 0 comes first, since what is bought up front changes every stage. */
  private boolean findAdd() {
    moves.reset(-SMALLEST_GAIN * Math.abs(state.cost()));
    IntSet layers = state.unsettledLayers;
    while (layers.size() > 0 && !moves.found()) {
      int layer = layers.contains(0) ? 0 : layers.get(layers.size() - 1);
      layers.remove(layer);
      moves.lookAtAdds(layer, this::mayMove);
    }
    return moves.found();
  }

  /** Goes in rounds, or a site that serves all scenarios would be read after each move in one. */
  private boolean findClosing() {
    while (!moves.found() && thisRound.size() + state.unsettled.size() > 0 && !run.mustStop()) {
      if (thisRound.size() == 0) {
        for (int k = 0; k < state.unsettled.size(); k++) {
          thisRound.add(state.unsettled.get(k));
        }
      }
      int r = thisRound.get(0);
      thisRound.remove(r);
      state.unsettled.remove(r);
      if (state.isOpen(r) && mayMove(r)) {
        moves.lookAtClosing(r, this::mayMove);
      }
    }
    return moves.found();
  }

  boolean mayMove(int f) {
    return instance.least[f] == 0 && !held.contains(f);
  }

  /**
   * An estimate can be wrong, by rounding or where buying early raises a rate; so it is checked.
   */
  private void attempt(int entering, int leaving) {
    int mark = entries;
    double change = 0;
    if (entering != NONE) {
      change += open(entering);
    }
    if (leaving != NONE && state.isOpen(leaving)) {
      change += toggle(leaving);
    }
    if (change > -SMALLEST_GAIN / 2 * Math.abs(state.cost()) || change == 0) {
      undoTo(mark);
      held.add(entering != NONE ? entering : leaving);
    }
  }

  /** Opens a facility and closes the later openings that it replaces; the limit is not checked. */
  double open(int f) {
    boolean promotes = state.room.promotes(f);
    double change = toggle(f);
    for (int later = f + instance.sites;
        promotes && later < instance.facilities;
        later += instance.sites) {
      change += state.isOpen(later) ? toggle(later) : 0;
    }
    return change;
  }

  /** Opens a facility after closing what costs least to make room. False if there is no way. */
  boolean force(int f) {
    if (!state.room.allows(f, NONE)) {
      return false;
    }
    while (instance.limited() && state.room.crowdedLayer(f, NONE) != NONE) {
      int r = cheapestToClose(state.room.crowdedLayer(f, NONE));
      if (r == NONE) {
        return false;
      }
      toggle(r);
    }
    open(f);
    return true;
  }

  /** In a single stage, closes what costs least until the site limit holds, if it can. */
  public void shed() {
    while (state.openSet.size() > instance.limits.most && cheapestToClose(0) != NONE) {
      toggle(cheapestToClose(0));
    }
  }

  private int cheapestToClose(int crowded) {
    int best = NONE;
    for (int k = 0; k < state.openSet.size(); k++) {
      int r = state.openSet.get(k);
      boolean helps =
          instance.shape != Shape.SCENARIOS || r < instance.sites || r / instance.sites == crowded;
      if (helps && mayMove(r) && (best == NONE || closingChange(r) < closingChange(best))) {
        best = r;
      }
    }
    return best;
  }

  private double closingChange(int r) {
    return state.loss[r] - state.setUp[r];
  }

  double toggle(int f) {
    if (entries == journal.length) {
      journal = Arrays.copyOf(journal, 2 * entries);
    }
    journal[entries++] = f;
    return state.toggle(f);
  }

  /** Makes the present state the one that {@link #undoTo} 0 returns to. */
  void forget() {
    entries = 0;
  }

  /** Undoes the journal's net changes since a mark: openings first, which keeps scans short. */
  void undoTo(int mark) {
    Arrays.sort(journal, mark, entries);
    int net = mark;
    for (int k = mark; k < entries; k++) {
      if (k + 1 < entries && journal[k] == journal[k + 1]) {
        k++;
      } else {
        journal[net++] = journal[k];
      }
    }
    for (int k = mark; k < net; k++) {
      if (!state.isOpen(journal[k])) {
        state.toggle(journal[k]);
        journal[k] = NONE;
      }
    }
    for (int k = mark; k < net; k++) {
      if (journal[k] != NONE) {
        state.toggle(journal[k]);
      }
    }
    entries = mark;
  }

  /** A free facility that serves nobody changes no cost, but would puzzle the reader of a plan. */
  private void closeIdle() {
    for (int k = state.openSet.size() - 1; k >= 0 && !run.mustStop(); k--) {
      int r = state.openSet.get(k);
      boolean spare = state.setUp[r] > 0 || r >= instance.sites || instance.free[r] == 0;
      if (instance.least[r] == 0
          && state.served.first(r) == Partition.END
          && spare
          && state.room.releases(r)) {
        state.toggle(r);
      }
    }
  }
}
