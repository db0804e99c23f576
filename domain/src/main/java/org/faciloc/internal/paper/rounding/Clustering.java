package org.faciloc.internal.paper.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;

/**
 * Rounds fractional openings: scales them by α + 4, opens the sites that reach 1, and opens α + 1
 * sites in each of a set of disjoint balls.
 *
 * <p>By Lemma 5, in any failure the sites that give a client its first (α + 1)/(α + 4) lie within
 * (α + 4)/3 times its fractional cost. One of them has reached 1, or they hold a ball; then that
 * ball or one no wider that it touches was taken, so a site survives within three times the
 * distance.
 */
final class Clustering {
  private static final double SLACK = 1e-9;

  private final FaultTolerantProblem problem;
  private final double[] scaled;
  private final int[] fractional;
  private final List<int[]> balls = new ArrayList<>();

  /** Takes the balls, or some of them if the run must stop. */
  Clustering(FaultTolerantProblem problem, double[] y, Run run) {
    this.problem = problem;
    scaled =
        Arrays.stream(y).map(v -> v * problem.factor()).map(v -> v > 1 - SLACK ? 1 : v).toArray();
    fractional = IntStream.range(0, y.length).filter(i -> scaled[i] > 0 && scaled[i] < 1).toArray();
    double[] radius = new double[problem.demand.length];
    List<Integer> centres = new ArrayList<>();
    for (int j : problem.clients) {
      int[] ball = run.mustStop() ? new int[0] : ball(j);
      if (ball.length > 0) {
        radius[j] = problem.cost(ball[ball.length - 1], j);
        centres.add(j);
      }
    }
    centres.sort(Comparator.comparingDouble(j -> radius[j]));
    BitSet taken = new BitSet();
    for (int k = 0; k < centres.size() && !run.mustStop(); k++) {
      int[] ball = ball(centres.get(k));
      if (Arrays.stream(ball).noneMatch(taken::get)) {
        Arrays.stream(ball).forEach(taken::set);
        balls.add(ball);
      }
    }
  }

  /** The fewest nearest fractional sites with a mass of α + 1; none if they have less in all. */
  private int[] ball(int j) {
    int[] sites = problem.nearest(j, fractional, fractional.length);
    double mass = 0;
    for (int k = 0; k < sites.length; k++) {
      mass += scaled[sites[k]];
      if (mass >= problem.failures + 1 - SLACK) {
        return Arrays.copyOf(sites, k + 1);
      }
    }
    return new int[0];
  }

  List<int[]> balls() {
    return balls;
  }

  /** Opens the α + 1 cheapest sites of each ball, which cost no more than its fractions do. */
  BitSet openCheapest() {
    BitSet open = ones(scaled);
    for (int[] ball : balls) {
      Arrays.stream(ball)
          .boxed()
          .sorted(Comparator.comparingDouble(i -> problem.price[i]))
          .limit(problem.failures + 1L)
          .forEach(open::set);
    }
    return open;
  }

  /** Opens each site with its scaled value as probability, and α + 1 or more in each ball. */
  BitSet openAtRandom(SplittableRandom random) {
    double[] values = scaled.clone();
    for (int[] ball : balls) {
      int left = DependentRounding.roundAllButOne(values, ball, random);
      if (left >= 0 && values[left] > 1 - 2 * SLACK) {
        values[left] = 1;
      }
    }
    DependentRounding.round(values, fractional, random);
    return ones(values);
  }

  private static BitSet ones(double[] values) {
    BitSet ones = new BitSet();
    IntStream.range(0, values.length).filter(i -> values[i] == 1).forEach(ones::set);
    return ones;
  }
}
