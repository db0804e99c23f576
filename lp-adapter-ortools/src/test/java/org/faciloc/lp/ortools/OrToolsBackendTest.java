package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Module;
import java.util.ServiceLoader;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.contract.LpBackendContract;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.Test;

class OrToolsBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new OrToolsBackend();
  }

  @Test
  void isFoundThroughItsGuiceModule() {
    assertThat(Guice.createInjector(ServiceLoader.load(Module.class)).getInstance(LpBackend.class))
        .isInstanceOf(OrToolsBackend.class);
  }

  /** The bare engine calls one of these infeasible. */
  @Test
  void solvesModelsScaledOverTwelveDecades() {
    for (int seed = 0; seed < 400; seed++) {
      try (LpModel model = backend().newModel()) {
        SampleModels.planted(model, seed, 2 + seed % 61, 2 + seed % 37, 6);

        assertThat(model.solve(LpLimit.none()).status()).isEqualTo(LpStatus.OPTIMAL);
      }
    }
  }
}
