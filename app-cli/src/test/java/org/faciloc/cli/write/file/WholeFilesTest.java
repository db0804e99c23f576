package org.faciloc.cli.write.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfWayLeavesEveryFileAsItWas() throws IOException {
    Path first = Files.writeString(folder.resolve("a"), "old");
    Map<Path, Content> files = new TreeMap<>();
    files.put(first, out -> out.write('x'));
    files.put(
        folder.resolve("b"),
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("disk full");
        });
    assertThatThrownBy(() -> WholeFiles.write(files)).hasMessage("disk full");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    WholeFiles.write(Map.of(link, out -> out.write('x')));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThatThrownBy(() -> new Reservations(List.of(file)).file("-o", link))
        .hasMessageContaining("is an input");
  }

  @Test
  void hopelessTargetsAreRefusedBeforehand() throws IOException {
    Reservations reservations = new Reservations(List.of());
    Path file = Files.writeString(folder.resolve("file"), "old");
    reservations.file("--output", file);
    assertThatThrownBy(() -> reservations.file("--report", file))
        .hasMessageContaining("--output writes this file too");
    assertThatThrownBy(() -> reservations.file("-o", folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> reservations.file("-o", folder.resolve("no/plan")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> reservations.folder("--export", file.resolve("in"), List.of()))
        .hasMessageContaining("is a file");
  }
}
