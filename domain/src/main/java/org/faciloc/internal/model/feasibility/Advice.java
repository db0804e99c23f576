package org.faciloc.internal.model.feasibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Remedy;
import org.faciloc.internal.model.rule.Restriction;
import org.faciloc.problem.Problem;

/**
 * Finds the least changes that give a problem a plan, each by bisection. A figure is stated only if
 * a plan was found with it.
 */
final class Advice {
  private static final int MOST_CHANGES = 5;
  private static final int MOST_STEPS = 40;

  /** An amount this near to one that fails is the least. */
  private static final double PRECISION = 0.005;

  private final Trials trials;

  /** The remedies that give a plan at their loosest, and those of which that is not known. */
  private record Screening(List<Remedy> helping, List<Remedy> unknown) {}

  Advice(Trials trials) {
    this.trials = trials;
  }

  /** The changes that help, if there are any and none was left untried. */
  Optional<String> ifSettled(Problem problem, List<Restriction> restrictions) {
    Screening found = screen(problem, restrictions);
    return found.helping.isEmpty() || !found.unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(words(found));
  }

  /**
   * The changes that end a conflict: for the whole problem if one change can, else for its part.
   */
  String about(Problem problem, Conflict conflict) {
    Screening found = screen(problem, conflict.members());
    if (!found.helping.isEmpty() || !found.unknown.isEmpty()) {
      return words(found);
    }
    found = screen(conflict.problem(), conflict.members());
    return found.helping.isEmpty() && found.unknown.isEmpty()
        ? "no one change is enough, so loosen several"
        : "no one change is enough, but to end this conflict, " + words(found);
  }

  private Screening screen(Problem problem, List<Restriction> restrictions) {
    Screening found = new Screening(new ArrayList<>(), new ArrayList<>());
    Stream.concat(
            restrictions.stream().flatMap(r -> r.remedies(problem).stream()),
            Stream.of(Restrictions.penalties(problem)))
        .filter(remedy -> remedy.from() != remedy.to())
        .forEachOrdered(
            remedy -> {
              if (found.helping.size() + found.unknown.size() < MOST_CHANGES) {
                Verdict verdict = at(remedy, remedy.to());
                if (verdict != Verdict.INFEASIBLE) {
                  (verdict == Verdict.FEASIBLE ? found.helping : found.unknown).add(remedy);
                }
              }
            });
    return found;
  }

  private String words(Screening found) {
    List<String> parts = new ArrayList<>();
    if (!found.helping.isEmpty()) {
      parts.add(Phrases.list(found.helping.stream().map(this::least).toList(), "or"));
    }
    if (!found.unknown.isEmpty()) {
      parts.add(
          "it may help to "
              + Phrases.list(found.unknown.stream().map(Remedy::change).toList(), "or"));
    }
    return String.join("; ", parts);
  }

  private String least(Remedy remedy) {
    double fails = remedy.from();
    double provedToFail = fails;
    double works = remedy.to();
    for (int step = 0;
        step < MOST_STEPS && !meet(remedy, fails, works) && !trials.areOver();
        step++) {
      double next = between(remedy, fails, works);
      Verdict verdict = at(remedy, next);
      works = verdict == Verdict.FEASIBLE ? next : works;
      fails = verdict == Verdict.FEASIBLE ? fails : next;
      provedToFail = verdict == Verdict.INFEASIBLE ? next : provedToFail;
    }
    if (Double.isInfinite(works)) {
      return remedy.change();
    }
    return remedy.describe(works)
        + (meet(remedy, provedToFail, works) ? "" : " (a smaller change may do)");
  }

  private Verdict at(Remedy remedy, double figure) {
    return trials.of(() -> remedy.problemAt().apply(figure));
  }

  private static boolean meet(Remedy remedy, double fails, double works) {
    double apart = Math.abs(works - fails);
    return switch (remedy.scale()) {
      case SWITCH, COUNT -> apart <= 1;
      case GROWTH -> apart <= Math.max(1, PRECISION * fails);
      case AMOUNT, PERCENT -> apart <= PRECISION * (works == 0 ? remedy.from() : fails);
    };
  }

  /** The roundest figure near the middle, so that the one stated is short and was itself tried. */
  private static double between(Remedy remedy, double fails, double works) {
    boolean whole = remedy.scale() == Remedy.Scale.COUNT || remedy.scale() == Remedy.Scale.GROWTH;
    double other = Double.isFinite(works) ? works : fails > 0 ? 5 * fails : 40;
    double middle = (fails + other) / 2;
    double round = middle;
    for (int digits = 10; digits > 0; digits--) {
      double shorter = BigDecimal.valueOf(middle).round(new MathContext(digits)).doubleValue();
      round = Math.abs(shorter - middle) <= Math.abs(other - fails) / 4 ? shorter : round;
    }
    return whole ? Math.rint(round) : round;
  }
}
