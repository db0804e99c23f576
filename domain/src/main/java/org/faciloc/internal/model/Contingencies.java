package org.faciloc.internal.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;

/** Turns the assignments that solvers find into contingencies. */
public final class Contingencies {
  private Contingencies() {}

  /** The clients with demand whose site after a failure is not that of their ranking, if any. */
  public static Optional<Contingency> of(Plan ranked, BitSet failure, int[] siteOfClient) {
    List<Integer> failed = failure.stream().boxed().toList();
    int[] usual = ranked.sitesAfter(failed);
    Map<Integer, Integer> moves = new HashMap<>();
    for (int j = 0; j < usual.length; j++) {
      if (usual[j] != siteOfClient[j] && ranked.problem().clients().get(j).demand() > 0) {
        moves.put(j, siteOfClient[j]);
      }
    }
    return moves.isEmpty() ? Optional.empty() : Optional.of(new Contingency(failed, moves));
  }
}
