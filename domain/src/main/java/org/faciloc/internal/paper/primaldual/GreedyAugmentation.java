package org.faciloc.internal.paper.primaldual;

import org.faciloc.internal.framework.run.Run;

/** While some facility saves more than it costs, opens the one that saves most for its price. */
final class GreedyAugmentation {
  private final DynamicProblem problem;
  private final Schedule schedule;
  private final double[] saving;
  private double dearest;

  GreedyAugmentation(DynamicProblem problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
    saving = new double[problem.facilities];
  }

  /** Improves the schedule; false if the run had to stop first. */
  boolean augment(Run run) {
    for (int p = 0; p < problem.points; p++) {
      if (p % 64 == 0 && run.mustStop()) {
        return false;
      }
      if (problem.weight[p] > 0) {
        dearest = Math.max(dearest, schedule.rate(p));
        changeSavings(p, 0, schedule.rate(p), problem.weight[p]);
      }
    }
    Agenda candidates = new Agenda(problem.facilities);
    for (int f = 0; f < problem.facilities; f++) {
      candidates.put(f, key(f));
    }
    // Savings only shrink, so a first candidate whose key is up to date is the best one.
    while (!candidates.isEmpty()) {
      int f = candidates.first();
      if (key(f) > candidates.firstKey()) {
        candidates.put(f, key(f));
      } else if (run.mustStop()) {
        return false;
      } else {
        candidates.remove(f);
        problem.forEachPoint(f, dearest, (p, cost) -> move(p, f, cost));
      }
    }
    return true;
  }

  private double key(int f) {
    return saving[f] > problem.price[f] ? problem.price[f] / saving[f] : Double.POSITIVE_INFINITY;
  }

  private void move(int p, int f, double cost) {
    if (cost < schedule.rate(p)) {
      changeSavings(p, cost, schedule.rate(p), -problem.weight[p]);
      schedule.offer(p, f, cost);
    }
  }

  /** Adds, times the weight, what each facility saves on the part of a rate from low to high. */
  private void changeSavings(int p, double low, double high, double weight) {
    problem.forEachFacility(
        p, high, (f, cost) -> saving[f] += weight * (high - (cost > low ? cost : low)));
  }
}
