package org.faciloc.internal.model;

import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Problem;

/** The caller's function is too large a table to check in advance, so each answer is checked. */
record CheckedPeriodCosts(Problem problem, PeriodCosts given) implements PeriodCosts {
  private static final double LARGEST = 1e30;

  @Override
  public double perUnit(int site, int client, int opened, int served) {
    double rate = given.perUnit(site, client, opened, served);
    if ((rate >= 0 && rate <= LARGEST) || rate == Double.POSITIVE_INFINITY) {
      return rate;
    }
    throw new InvalidProblemException(
        ("the period cost from site \"%s\", opened in \"%s\", to client \"%s\" in \"%s\" is %s,"
                + " but it must be from 0 to 1e30, or infinite to forbid the pair")
            .formatted(
                problem.sites().get(site).id(),
                problem.periods().get(opened).id(),
                problem.clients().get(client).id(),
                problem.periods().get(served).id(),
                rate));
  }
}
