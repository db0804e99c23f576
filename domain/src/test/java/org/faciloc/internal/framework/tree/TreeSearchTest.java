package org.faciloc.internal.framework.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeSearchTest {
  private final double[] costs = new SplittableRandom(5).doubles(256, 100, 200).toArray();

  private record Range(int from, int to) {}

  /** A bound that is weaker the wider the range is. */
  private Child<Range> child(int from, int to) {
    double lowest = Arrays.stream(costs, from, to).min().orElseThrow();
    return new Child<>(new Range(from, to), lowest - 3 * (to - from - 1));
  }

  private Expansion<Range> halve(int worker, Range range, double bound) {
    int middle = (range.from + range.to) / 2;
    return middle == range.from
        ? Expansion.closed(bound)
        : new Expansion<>(
            List.of(child(range.from, middle), child(middle, range.to)),
            Double.POSITIVE_INFINITY,
            () -> {});
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 1000})
  void theBoundIsValidAtEveryPauseAndEndsAtTheOptimumHoweverShortTheQueue(int queueLimit) {
    double optimum = Arrays.stream(costs).min().orElseThrow();
    TreeSearch<Range> search = new TreeSearch<>(this::halve, child(0, costs.length), 3, queueLimit);
    while (!search.isFinished()) {
      assertThat(search.bound()).isLessThanOrEqualTo(optimum);
      search.advance(optimum + 1, Workers.SERIAL);
    }
    assertThat(search.bound()).isEqualTo(optimum);
    assertThat(search.expanded()).isLessThan(costs.length);
  }
}
