package org.faciloc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed shell script, on a stand-in for Java. .ci/try-release runs it on real ones. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String ARCHIVE_OPTION = "-XX:SharedArchiveFile=";

  /** Writes an archive if asked to, and otherwise prints its arguments and its encoding. */
  private static final String JAVA =
      """
      #!/bin/sh
      case $* in *-Xshare:dump*)
        for word; do case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac; done
      esac
      printf '%s\\n' "$@"
      locale charmap 2>&1
      """;

  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path home;
  private Path cache;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(home.resolve("bin"));
    Files.createDirectories(home.resolve("lib"));
    Files.copy(Path.of("src/main/dist/bin/faciloc"), home.resolve("bin/faciloc"));
    Files.writeString(home.resolve("lib/faciloc.jar"), "");
    Files.writeString(home.resolve("lib/training-runs.txt"), "solve\n");
    permit(Files.writeString(home.resolve("bin/java"), JAVA), "rwx------");
    cache = home.resolve("my cache");
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", home.toString());
    environment.put("FACILOC_CACHE", cache.toString());
  }

  @Test
  void aSoundArchiveIsMadeOnce() throws Exception {
    Path archive = archive();
    Object made = Files.getAttribute(archive, "unix:ino");

    assertThat(Files.getAttribute(archive(), "unix:ino")).isEqualTo(made);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "clas", "clasSes\n"})
  void aDamagedArchiveIsMadeAgain(String damaged) throws Exception {
    Files.writeString(archive(), damaged);

    assertThat(archive()).hasContent("classes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwxrwx---", "rwx---rwx"})
  void aCacheThatOthersCanWriteToIsNotUsed(String permissions) throws Exception {
    archive();
    permit(cache, permissions);

    assertThat(launch()).contains("-Dfaciloc.cache=").noneMatch(w -> w.startsWith(ARCHIVE_OPTION));
  }

  @Test
  void anArchiveThatOthersCanWriteToIsMadeAgain() throws Exception {
    permit(archive(), "rw-rw-rw-");

    assertThat(Files.getPosixFilePermissions(archive()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -XX:MaxRAMPercentage=50, 8",
    "JAVA_TOOL_OPTIONS, -XX:MaxRAMPercentage=25, 4",
    "JDK_JAVA_OPTIONS, -XX:MaxRAMPercentage=12.5, 2",
    "JAVA_TOOL_OPTIONS, -XX:ErgoHeapSizeLimit=5g, 5",
    "JAVA_TOOL_OPTIONS, -Xmx6g, 6",
    "JAVA_OPTS, -Dunrelated, 3"
  })
  void theUserChoosesTheHeap(String variable, String option, long gigabytes) throws Exception {
    String onSixteenGigabytes =
        """
        #!/bin/sh
        exec "$JDK/bin/java" -XX:MaxRAM=16g $(printf '%s\\n' "$@" | grep ^-XX) -XX:+PrintFlagsFinal -version
        """;
    Files.writeString(home.resolve("bin/java"), onSixteenGigabytes);
    environment.put("JDK", System.getProperty("java.home"));
    environment.put("FACILOC_CACHE", "");
    environment.put(variable, option);

    assertThat(launch())
        .anyMatch(line -> line.matches(".* MaxHeapSize += " + (gigabytes << 30) + " .*"));
  }

  @ParameterizedTest
  @CsvSource({"LC_ALL, C", "LC_ALL, xx_YY.UTF-8", "LANG, xx_YY", "LC_TIME, xx_YY.UTF-8"})
  void aBareOrMissingLocaleGivesWayToUtf8(String variable, String locale) throws Exception {
    environment.put("LANG", "C.UTF-8");
    environment.put(variable, locale);

    assertThat(launch()).endsWith("--version", "UTF-8");
  }

  @Test
  void theMethodKeptFromInliningExists() throws Exception {
    String option =
        launch().stream().filter(w -> w.contains("dontinline,")).findAny().orElseThrow();
    String[] name = option.substring(option.indexOf(',') + 1).split("::", -1);

    assertThat(Class.forName(name[0]).getDeclaredMethods())
        .anyMatch(method -> method.getName().equals(name[1]));
  }

  private Path archive() throws Exception {
    String option =
        launch().stream().filter(w -> w.startsWith(ARCHIVE_OPTION)).findAny().orElseThrow();
    return Path.of(option.substring(ARCHIVE_OPTION.length()));
  }

  private List<String> launch() throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", home + "/bin/faciloc", "--version");
    shell.environment().clear();
    shell.environment().putAll(environment);
    Process process = shell.redirectErrorStream(true).start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    return lines;
  }

  private static void permit(Path file, String permissions) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
  }
}
