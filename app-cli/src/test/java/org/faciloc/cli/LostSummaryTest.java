package org.faciloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostSummaryTest {
  private static final String INSTANCE = Run.fixture("certain").toString();
  private static final String FULL = "No space left on device";

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }

  private static int run(OutputStream out, OutputStream err, String... args) {
    return Main.run(args, InputStream.nullInputStream(), out, err);
  }

  @Test
  void theRunFailsButItsFilesAreWritten(@TempDir Path folder) {
    Path plan = folder.resolve("plan.json");

    assertThat(run(failing(FULL), kept, "solve", INSTANCE, "-o", plan.toString())).isEqualTo(1);
    assertThat(kept.toString(UTF_8)).contains("Could not write standard output: " + FULL);
    assertThat(plan).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "--help"})
  void soDoesAnyOtherAnswer(String option) {
    assertThat(run(failing(FULL), kept, option)).isEqualTo(1);
  }

  @Test
  void aSummaryOnStandardErrorCountsUnlessNoneIsWanted() {
    assertThat(run(kept, failing(FULL), "solve", INSTANCE, "-o", "-")).isEqualTo(1);
    assertThat(run(kept, failing(FULL), "solve", INSTANCE, "-o", "-", "--quiet")).isZero();
  }

  @Test
  void aReaderMayStopEarlyAsHeadDoes() {
    assertThat(run(failing("Broken pipe"), kept, "solve", INSTANCE)).isZero();
  }
}
