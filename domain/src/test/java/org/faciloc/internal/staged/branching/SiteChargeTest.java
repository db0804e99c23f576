package org.faciloc.internal.staged.branching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SiteChargeTest {
  private static final List<int[]> REGIONS = List.of(new int[] {0, 1, 2}, new int[] {3, 4, 5});

  private static boolean[] open(int... sites) {
    boolean[] open = new boolean[6];
    for (int i : sites) {
      open[i] = true;
    }
    return open;
  }

  @Test
  void risesWhileTooManyOpenThenMixesWholeRegionsAndBisects() {
    SiteCharge charge = new SiteCharge(3);
    assertThat(charge.note(open(0, 1, 2, 3, 5), REGIONS)).isEmpty();
    assertThat(charge.move(10)).isTrue();
    double tooHigh = charge.shift();
    assertThat(tooHigh).isPositive();

    assertThat(charge.note(open(1, 4), REGIONS).orElseThrow()).isEqualTo(open(1, 3, 5));
    assertThat(charge.move(10)).isTrue();
    assertThat(charge.shift()).isEqualTo(tooHigh / 2);

    charge.note(open(1, 3, 5), REGIONS);
    assertThat(charge.move(10)).isFalse();
  }
}
