package org.faciloc.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where some clients go when exactly these sites fail. The others follow their rankings.
 *
 * @param failed the positions of the sites, in increasing order
 * @param moves by the position of a client, in increasing order: its site, or {@link Plan#UNSERVED}
 */
public record Contingency(List<Integer> failed, Map<Integer, Integer> moves) {
  /** Sorts copies of both. */
  public Contingency {
    failed = failed.stream().sorted().toList();
    moves = Collections.unmodifiableMap(new TreeMap<>(moves));
  }
}
