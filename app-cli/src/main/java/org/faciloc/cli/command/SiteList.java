package org.faciloc.cli.command;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Reads the ids of {@code --open}. An id may hold commas itself, as in "Paris, Texas". */
final class SiteList {
  private static final int MOST_PIECES = 8;

  private final Problem problem;
  private final Set<String> known = new LinkedHashSet<>();
  private final Set<String> chosen = new LinkedHashSet<>();
  private final Faults faults = new Faults();

  private SiteList(Problem problem) {
    this.problem = problem;
    problem.sites().forEach(site -> known.add(site.id()));
  }

  static Set<String> ids(List<String> lists, Problem problem) {
    SiteList reader = new SiteList(problem);
    for (String list : lists) {
      String[] pieces = list.split(",", -1);
      int next = 0;
      while (next < pieces.length) {
        next = reader.take(pieces, next);
      }
    }
    reader.faults.throwIfAny();
    return reader.chosen;
  }

  /** Takes the longest run of pieces that is an id, and returns where it ends. */
  private int take(String[] pieces, int from) {
    for (int to = Math.min(pieces.length, from + MOST_PIECES); to > from; to--) {
      String joined = String.join(",", Arrays.copyOfRange(pieces, from, to));
      String id = known.contains(joined) ? joined : joined.strip();
      if (known.contains(id)) {
        chosen.add(id);
        return to;
      }
    }
    String word = pieces[from].strip();
    if (!word.isEmpty()) {
      faults.add("--open", Faults.quote(word) + " is not the id of a site" + hint(word));
    }
    return from + 1;
  }

  private String hint(String word) {
    for (Site site : problem.sites()) {
      if (site.label().equalsIgnoreCase(word) || site.label().startsWith(word + ",")) {
        return "; did you mean " + Faults.quote(site.id()) + "?";
      }
    }
    return Suggestions.didYouMean(word, known);
  }
}
