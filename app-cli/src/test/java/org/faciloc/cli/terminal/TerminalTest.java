package org.faciloc.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.faciloc.solve.Progress;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static String progress(boolean interactive) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            UTF_8,
            () -> interactive);
    try (ProgressLine line = ProgressLine.start(terminal, progress -> "best " + progress.cost())) {
      line.accept(new Progress(Duration.ZERO, 2000, 1000));
      line.draw();
    }
    return err.toString(UTF_8);
  }

  @Test
  void progressShowsOnlyOnATerminalAndIsWiped() {
    assertThat(progress(true)).contains("best 2000.0 (Ctrl-C").endsWith("  \r");
    assertThat(progress(false)).isEmpty();
  }

  @Test
  void figuresNeverFlatter() {
    assertThat(Figures.gap(0.00101)).isEqualTo("0.11%");
    assertThat(Figures.percent(0.00001)).isEqualTo("<0.1%");
    assertThat(Figures.money(0.0001234)).isEqualTo("0.000123");
    assertThat(Figures.money(-123456.785)).isEqualTo("-123,456.79");
    assertThat(Figures.count(1200, "copy")).isEqualTo("1,200 copies");
  }

  @Test
  void columnsLineUpInAnyScript() {
    assertThat(
            new TextTable<>(List.of("東京", "Oslo"))
                .left("Site", name -> name)
                .right("N", name -> "10")
                .lines())
        .containsExactly("  Site   N", "  東京  10", "  Oslo  10");
  }

  @Test
  void longListsAreCut() {
    assertThat(new TextTable<>(List.of("a", "b", "c", "d"), 2).left("", name -> name).lines())
        .hasSize(3)
        .last()
        .asString()
        .contains("and 2 more");
  }

  @Test
  void aMeanOfWholeNumbersShowsNoDecimal() {
    assertThat(Figures.amount(Math.nextUp(3.0))).isEqualTo("3");
    assertThat(Figures.amount(3.04)).isEqualTo("3.0");
  }
}
