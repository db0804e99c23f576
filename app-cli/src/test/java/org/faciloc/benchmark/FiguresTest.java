package org.faciloc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FiguresTest {
  private static final double NO_PLAN = Double.POSITIVE_INFINITY;

  @Test
  void aBoundAboveTheOtherCostIsAContradiction() {
    Figures loose = new Figures(1, 110, 90);

    assertThat(loose.contradicts(new Figures(1, 120, 111))).isTrue();
    assertThat(loose.contradicts(new Figures(1, 89, 80))).isTrue();
    assertThat(loose.contradicts(new Figures(1, NO_PLAN, NO_PLAN))).isTrue();
    assertThat(loose.contradicts(new Figures(1, 90, 90))).isFalse();
    assertThat(loose.contradicts(new Figures(1, NO_PLAN, 0))).isFalse();
  }
}
