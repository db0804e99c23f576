package org.faciloc.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The position of each id in one of a problem's lists. */
final class IdIndex {
  private final String kind;
  private final Map<String, Integer> positions = new HashMap<>();

  private IdIndex(String kind) {
    this.kind = kind;
  }

  /** Indexes the items, and refuses an id that stands twice. */
  static <T> IdIndex of(String kind, List<T> items, Function<? super T, String> idOf) {
    IdIndex index = new IdIndex(kind);
    for (T item : items) {
      String id = idOf.apply(item);
      if (index.positions.putIfAbsent(id, index.positions.size()) != null) {
        throw new InvalidProblemException(
            Checks.named(kind, id) + " is listed twice, but ids must be unique");
      }
    }
    return index;
  }

  int positionOf(String id) {
    Integer position = positions.get(id);
    if (position == null) {
      throw new InvalidProblemException("there is no " + Checks.named(kind, id));
    }
    return position;
  }

  /** Checks that the amounts are in range and name known ids, each once. */
  void check(Amounts amounts, String field, String owner) {
    BitSet seen = new BitSet();
    amounts.forEach(
        (id, value) -> {
          Integer position = positions.get(id);
          if (position == null || seen.get(position)) {
            String fault = position == null ? ", which does not exist" : " twice";
            throw new InvalidProblemException(
                "the " + field + " of " + owner + " lists " + Checks.named(kind, id) + fault);
          }
          if (!Checks.isAmount(value)) {
            throw Checks.notAnAmount(
                value, field + " of " + Checks.named(kind, id) + " in " + owner);
          }
          seen.set(position);
        });
  }
}
