package org.faciloc.internal.lpcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.lp.contract.SampleModels.INF;
import static org.faciloc.lp.contract.SampleModels.denseRow;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.Test;

class CertificatesTest {
  @Property(seed = "1", tries = 500)
  void noMultipliersGiveAFalseBound(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 20) int decade) {
    Recorder model = new Recorder();
    double optimum = SampleModels.planted(model, seed, 3, 2, 0);
    double[] duals =
        new Random(seed).doubles(3, -1, 1).map(y -> y * Math.pow(10, decade)).toArray();

    assertThat(Certificates.bound(model.program(), duals)).isLessThanOrEqualTo(optimum + 1e-9);
  }

  @Test
  void onlyValuesThatMeetTheBoundAreOptimal() {
    LpProgram program = atLeastTwo();
    RunningLimit limit = new RunningLimit(LpLimit.none());

    LpOutcome best = Certificates.judge(program, new double[] {2}, new double[] {1}, limit);
    LpOutcome dearer = Certificates.judge(program, new double[] {7}, new double[] {1}, limit);

    assertThat(best.status()).isEqualTo(LpStatus.OPTIMAL);
    assertThat(dearer.status()).isEqualTo(LpStatus.FEASIBLE);
    assertThat(dearer.bound()).isBetween(1.999999, 2.0);
  }

  @Test
  void dualsThatOverchargeAVariableWithNoUpperBoundProveNothing() {
    assertThat(Certificates.bound(atLeastTwo(), new double[] {1.001})).isEqualTo(-INF);
  }

  @Test
  void valuesMustKeepTheRows() {
    LpProgram program = atLeastTwo();

    assertThat(Certificates.snapToFeasible(program, new double[] {2 - 1e-9})).isTrue();
    assertThat(Certificates.snapToFeasible(program, new double[] {1.999})).isFalse();
    assertThat(Certificates.snapToFeasible(program, new double[] {Double.NaN})).isFalse();
    assertThat(Certificates.snapToFeasible(program, new double[] {2, 2})).isFalse();
  }

  private static LpProgram atLeastTwo() {
    Recorder model = new Recorder();
    model.addVariable(0, INF, 1);
    denseRow(model, 2, INF, 1);
    return model.program();
  }

  /** An {@link LpModel} with no engine, which hands over what it recorded. */
  private static final class Recorder extends AbstractLpModel {
    private static final LpBackend ROOMY = mock(LpBackend.class);
    private LpProgram recorded;

    static {
      when(ROOMY.fits(anyLong(), anyLong(), anyLong())).thenReturn(true);
    }

    private Recorder() {
      super(ROOMY);
    }

    LpProgram program() {
      solve(LpLimit.none());
      return recorded;
    }

    @Override
    protected LpOutcome solve(LpProgram program, LpLimit limit) {
      recorded = program;
      return LpOutcome.unknown(LpStop.NONE);
    }
  }
}
