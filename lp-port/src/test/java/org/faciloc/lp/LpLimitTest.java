package org.faciloc.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LpLimitTest {
  @Test
  void stopsOnceTheBudgetIsSpent() {
    LpLimit limit = LpLimit.of(Duration.ofSeconds(2), () -> false);

    assertThat(limit.stopAfter(Duration.ofMillis(1999))).isEqualTo(LpStop.NONE);
    assertThat(limit.stopAfter(Duration.ofSeconds(2))).isEqualTo(LpStop.TIME);
  }

  @Test
  void cancellationComesBeforeTime() {
    LpLimit limit = LpLimit.of(Duration.ZERO, () -> true);

    assertThat(limit.stopAfter(Duration.ofSeconds(1))).isEqualTo(LpStop.CANCELLED);
  }

  @Property(seed = "1", tries = 100)
  void anyBudgetFitsInNanoseconds(@ForAll long seconds) {
    assertThat(LpLimit.of(Duration.ofSeconds(seconds), () -> false).time().toNanos())
        .isNotNegative();
  }

  @Test
  void anEndlessBudgetIsNoLimit() {
    LpLimit limit = LpLimit.of(ChronoUnit.FOREVER.getDuration(), () -> false);

    assertThat(limit.time()).isEqualTo(LpLimit.none().time());
  }

  @Test
  void refusesAGapThatIsNotANumber() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LpLimit.none().withRelativeGap(Double.NaN));
  }
}
