package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import org.faciloc.lp.LpBackend;
import org.faciloc.solve.Status;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void theToyIsSolvedWithoutABackEnd() {
    LpBackend backend = mock(LpBackend.class);
    assertThat(WarmUp.solveToy(backend).status()).isIn(Status.OPTIMAL, Status.GAP_REACHED);
    verifyNoInteractions(backend);
  }
}
