package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a whole process shows: loading, native output and native memory. */
class FreshProcessTest {
  private record Output(String out, String err) {}

  @TempDir private Path folder;

  @Test
  void describingTheBackEndLoadsNothing() throws Exception {
    assertThat(run("describe", nowhereToUnpack()).err()).startsWith("ortools");
  }

  @Test
  void theEnginesInUsePrintNothing() throws Exception {
    assertThat(run("solve")).isEqualTo(new Output("", ""));
  }

  @Test
  void highsPrintsABannerAndGivesRowActivitiesForDuals() throws Exception {
    Output output = run("highs");

    assertThat(output.out()).contains("HiGHS");
    assertThat(output.err()).isEqualTo("dual 4.0");
  }

  @Test
  void theBareLoaderSwallowsAFailure() throws Exception {
    assertThat(run("loader", nowhereToUnpack()).err())
        .contains("the loader returned", "UnsatisfiedLinkError");
  }

  @Test
  void theAdapterExplainsThatFailure() throws Exception {
    assertThat(run("solve", nowhereToUnpack()).err())
        .startsWith("OR-Tools cannot load its native code")
        .doesNotContain("\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCacheTakesThePlaceOfTheTemporaryFolder() throws Exception {
    Output output = run("solve", nowhereToUnpack(), "-Dfaciloc.cache=" + folder.resolve("cache"));

    assertThat(output).isEqualTo(new Output("", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"killed", "unpacking"})
  @EnabledOnOs(OS.LINUX)
  void aRunThatEndsAbruptlyLeavesNoFolderAndClearsAbandonedOnes(String ending) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path inUse = Files.createDirectory(temporary.resolve(ScratchFolder.PREFIX + "in-use"));
    Path abandoned = Files.createDirectory(temporary.resolve(ScratchFolder.PREFIX + "abandoned"));
    Path foreign = Files.createDirectory(temporary.resolve("foreign"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));

    run(ending, "-Djava.io.tmpdir=" + temporary);

    assertThat(temporary.toFile().listFiles())
        .containsExactlyInAnyOrder(inUse.toFile(), foreign.toFile());
  }

  @Test
  void anEmbedderMayHaveLoadedOrToolsItself() throws Exception {
    assertThat(run("shared")).isEqualTo(new Output("", "solved"));
  }

  /** No collection runs, so finalizers cannot hide a model that was not deleted. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aThousandSolvesDoNotGrowNativeMemory() throws Exception {
    Output output =
        run(
            "memory",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+UseEpsilonGC",
            "-Xms400m",
            "-Xmx400m",
            "-XX:+AlwaysPreTouch");

    assertThat(Long.parseLong(output.err())).as("growth in kB").isLessThan(20_000);
  }

  private String nowhereToUnpack() {
    return "-Djava.io.tmpdir=" + folder.resolve("missing");
  }

  private Output run(String probe, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Probe.class.getName(), probe));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder java = new ProcessBuilder(command);
    java.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    java.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    // Newer JDKs remark on a temporary folder that is missing.
    String findings = Files.readString(err).replaceFirst("WARNING: java.io.tmpdir .*\\R", "");
    return new Output(Files.readString(out), findings);
  }
}
