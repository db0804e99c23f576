package org.faciloc.internal.model.feasibility;

import java.time.Duration;
import java.util.function.Supplier;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;

/** Short searches for any plan of changed problems, which share a part of a run's time. */
final class Trials {
  /** No trial takes more than this share of the time left, so a hard one leaves room for others. */
  private static final int SHARES = 4;

  private final Network original;
  private final Run run;
  private final Probe probe;
  private final Duration end;

  Trials(Network original, Run run, Probe probe, Duration most) {
    this.original = original;
    this.run = run;
    this.probe = probe;
    end = run.elapsed().plus(most.compareTo(run.remaining()) < 0 ? most : run.remaining());
  }

  boolean areOver() {
    return probe.equals(Probe.NONE) || run.mustStop() || run.elapsed().compareTo(end) >= 0;
  }

  Verdict of(Supplier<Problem> changed) {
    if (areOver()) {
      return Verdict.UNKNOWN;
    }
    try {
      Network network = original.changedTo(changed.get());
      if (Feasibility.plainReason(network, run).isPresent()) {
        return Verdict.INFEASIBLE;
      }
      Duration left = end.minus(run.elapsed());
      return left.isNegative()
          ? Verdict.UNKNOWN
          : probe.search(network, run.options().withTimeLimit(left.dividedBy(SHARES)));
    } catch (InvalidProblemException notOffered) {
      return Verdict.UNKNOWN;
    }
  }
}
