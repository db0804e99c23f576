package org.faciloc.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.faciloc.problem.InvalidProblemException;
import org.jspecify.annotations.Nullable;

/**
 * The decision made before anything is known, to be costed on a problem.
 *
 * <p>These sites and the existing ones that cannot close are open, and no others. With periods,
 * that holds for the first period; later openings are recourse. With scenarios, given copies are
 * exactly those bought up front. Without, they are all paid for, and more are bought if the load
 * needs them.
 */
public final class FirstStage {
  private final Set<String> sites;
  private final Map<String, Integer> copies;

  private FirstStage(Collection<String> sites, Map<String, Integer> copies) {
    this.sites = Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(sites)));
    this.copies = Collections.unmodifiableMap(new LinkedHashMap<>(copies));
  }

  /** These sites, each with the number of copies that suits it best. */
  public static FirstStage ofSites(Collection<String> ids) {
    return new FirstStage(ids, Map.of());
  }

  /** These sites with these numbers of copies. */
  public static FirstStage ofCopies(Map<String, Integer> copiesById) {
    copiesById.forEach(
        (id, count) -> {
          if (count < 1) {
            throw new InvalidProblemException(
                "site \"" + id + "\" has " + count + " copies, but an open site needs 1 or more");
          }
        });
    return new FirstStage(copiesById.keySet(), copiesById);
  }

  /** What a plan buys up front or, with periods, has open in the first one. */
  public static FirstStage of(Plan plan) {
    Map<String, Integer> open = new LinkedHashMap<>(plan.open());
    if (!plan.problem().periods().isEmpty()) {
      plan.closedIn(0).forEach(open::remove);
      boolean addUp = plan.problem().hasCapacities();
      plan.openedIn(0)
          .forEach(
              (site, added) ->
                  open.merge(site, added, addUp ? Integer::sum : (held, more) -> held));
    }
    return ofCopies(open);
  }

  /** The ids of the open sites. */
  public Set<String> sites() {
    return sites;
  }

  /** The copies by site id; empty if they are left to the solver. */
  public Map<String, Integer> copies() {
    return copies;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FirstStage that
        && sites.equals(that.sites)
        && copies.equals(that.copies);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sites, copies);
  }

  @Override
  public String toString() {
    return "open " + (copies.isEmpty() ? sites : copies);
  }
}
