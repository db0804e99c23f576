package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpModel;
import org.faciloc.problem.Client;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The steps that come before any search must keep to the time limit too. */
class DeadlineTest {
  private static final SolveOptions PAPER = SolveOptions.defaults().withAlgorithm(Algorithm.PAPER);

  private final LpBackend backend = mock(LpBackend.class);
  private final Planner planner = new Planner(backend);

  @Test
  void anEngineThatIsStillLoadingIsLeftBehind() {
    AtomicLong clock = new AtomicLong();
    CountDownLatch loaded = new CountDownLatch(1);
    LpModel model = mock(LpModel.class);
    when(backend.newModel())
        .thenAnswer(
            call -> {
              clock.addAndGet(Duration.ofHours(1).toNanos());
              loaded.await();
              return model;
            });
    try {
      Result failures =
          planner.solve(RandomProblems.of(1, 6, 9).failures(1), PAPER.withClock(clock::get));
      Result scenarios =
          planner.solve(RandomProblems.of(1, 6, 9).scenarios(2), PAPER.withClock(clock::get));
      assertThat(failures.status()).isEqualTo(Status.TIME_LIMIT);
      assertThat(scenarios.status()).isEqualTo(Status.TIME_LIMIT);
    } finally {
      loaded.countDown();
    }
  }

  @Test
  void noEngineIsLoadedForAnLpThatWillNotBeSolved() {
    planner.solve(RandomProblems.of(1, 6, 9).failures(1), PAPER.withTimeLimit(Duration.ZERO));
    planner.solve(RandomProblems.of(1, 40, 300).scenarios(4), PAPER.withClock(() -> 0));
    verifyNoInteractions(backend);
  }

  @Test
  void theFirstPlanDoesNotReadEveryPairOnceTimeIsUp() {
    Problem places = RandomProblems.of(1, 4000, 25_000).certain();
    Map<String, Double> demand =
        places.clients().stream().collect(Collectors.toMap(Client::id, Client::demand));
    long[] reads = {0};
    Problem problem =
        places.toBuilder()
            .sites(places.sites().stream().map(site -> site.withExisting(true)).toList())
            .period(Period.of("t", demand))
            .periodCosts(
                (i, j, s, t) -> {
                  reads[0]++;
                  return i == 3999 || j % 2 == 0 ? 1 : Double.POSITIVE_INFINITY;
                })
            .build();

    Result result = planner.solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));

    assertThat(result.cost().later().unservedDemand()).isZero();
    assertThat(reads[0]).isLessThan(4000L * 25_000 / 2);
  }
}
