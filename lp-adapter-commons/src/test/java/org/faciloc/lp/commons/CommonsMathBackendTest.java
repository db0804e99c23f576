package org.faciloc.lp.commons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faciloc.lp.contract.SampleModels.INF;

import com.google.inject.Guice;
import com.google.inject.Module;
import java.util.ServiceLoader;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.contract.LpBackendContract;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonsMathBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new CommonsMathBackend();
  }

  @Test
  void isFoundThroughItsGuiceModule() {
    assertThat(Guice.createInjector(ServiceLoader.load(Module.class)).getInstance(LpBackend.class))
        .isInstanceOf(CommonsMathBackend.class);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void solvesHundredsOfDenseRowsScaledOverTwelveDecades(long seed) {
    try (LpModel model = backend().newModel()) {
      double optimum = SampleModels.planted(model, seed, 400, 80, 6);

      LpOutcome outcome = model.solve(LpLimit.none());

      assertThat(outcome.status()).isEqualTo(LpStatus.OPTIMAL);
      assertThat(outcome.bound()).isCloseTo(optimum, withinPercentage(1e-4));
    }
  }

  @Test
  void refusesALocationModelWhoseDenseTableauWouldTakeGigabytes() {
    int pairs = 50 * 200;
    assertThat(backend().fits(pairs + 200, pairs + 50, 3 * pairs)).isFalse();
    try (LpModel model = backend().newModel()) {
      for (int j = 0; j < pairs; j++) {
        model.addVariable(0, INF, 1);
      }

      assertThat(model.solve(LpLimit.none()).stop()).isEqualTo(LpStop.SIZE);
    }
  }
}
