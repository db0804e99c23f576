package org.faciloc.internal.staged.search;

import static org.faciloc.internal.staged.instance.OpenFacilities.NONE;

import java.util.Optional;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * Tabu search on a single stage: always make the best move, even a bad one, that does not undo a
 * recent one. Every step reads all demands, so this suits small instances with rugged costs.
 */
public final class TabuSearch implements Metaheuristic {
  /** The steps without a better plan after which the walk starts again elsewhere. */
  private static final int PATIENCE = 1000;

  // The most steps for which a facility stays closed, or open, after a move.
  private static final int CLOSED_TENURE = 10;
  private static final int OPEN_TENURE = 3;

  private final Openings state;
  private final StagedInstance instance;
  private final Moves moves;
  private final Run run;
  private final SplittableRandom random;
  private final long[] tabuUntil;
  private long step;
  private long lastGain;
  private double bestSinceRestart = Double.POSITIVE_INFINITY;

  /** Creates a walk that owns the state, which is loaded. */
  public TabuSearch(Openings state, Run run, SplittableRandom random) {
    this.state = state;
    this.run = run;
    this.random = random;
    instance = state.instance;
    moves = new Moves(state);
    tabuUntil = new long[instance.facilities];
  }

  @Override
  public Optional<Solution> advance(long work, Optional<Solution> incumbent) {
    long end = state.work + work;
    double best = incumbent.map(known -> known.cost).orElse(Double.POSITIVE_INFINITY);
    Optional<Solution> found = Optional.empty();
    while (state.work < end && !run.mustStop()) {
      move();
      if (state.cost() < bestSinceRestart * (1 - 1e-10)) {
        bestSinceRestart = state.recount();
        lastGain = step;
        Optional<Solution> solution = bestSinceRestart < best ? state.solution() : Optional.empty();
        if (solution.isPresent()) {
          found = solution;
          best = bestSinceRestart;
        }
      } else if (step - lastGain > PATIENCE) {
        restart();
      }
    }
    return found;
  }

  private void move() {
    step++;
    moves.reset(Double.POSITIVE_INFINITY);
    moves.lookAtAdds(0, this::mayMove);
    for (int k = 0; k < state.openSet.size(); k++) {
      if (mayMove(state.openSet.get(k))) {
        moves.lookAtClosing(state.openSet.get(k), this::mayMove);
      }
    }
    if (moves.entering != NONE) {
      state.toggle(moves.entering);
      int longest = Math.min(OPEN_TENURE, 1 + state.openSet.size() / 3);
      tabuUntil[moves.entering] = step + 1 + random.nextInt(longest);
    }
    if (moves.leaving != NONE) {
      state.toggle(moves.leaving);
      tabuUntil[moves.leaving] = step + 2 + random.nextInt(CLOSED_TENURE);
    }
  }

  private boolean mayMove(int f) {
    return tabuUntil[f] < step && instance.least[f] == 0;
  }

  /** Swaps a random share of the open facilities for random closed ones. */
  private void restart() {
    for (int swaps = 1 + random.nextInt(1 + state.openSet.size()); swaps > 0; swaps--) {
      int f = random.nextInt(instance.facilities);
      int r =
          state.openSet.size() == 0
              ? NONE
              : state.openSet.get(random.nextInt(state.openSet.size()));
      if (r != NONE && instance.least[r] == 0 && !state.isOpen(f) && state.room.admits(f, r)) {
        state.toggle(f);
        state.toggle(r);
      }
    }
    state.load(state::isOpen);
    bestSinceRestart = Double.POSITIVE_INFINITY;
    lastGain = step;
  }
}
