package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
  @TempDir private Path cache;

  @Test
  void unpacksOnceAndMendsADamagedFile() throws IOException {
    Path library = library();
    long size = Files.size(library);
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));

    assertThat(Files.getLastModifiedTime(library()).toMillis()).isZero();

    Files.writeString(library, "cut short");

    assertThat(library()).hasSize(size);

    byte[] sound = Files.readAllBytes(library);
    Files.write(library, new byte[sound.length]);

    assertThat(Arrays.equals(Files.readAllBytes(library()), sound)).isTrue();
  }

  @Test
  void refusesAFolderThatOthersCanWriteTo() throws IOException {
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

    assertThatIOException().isThrownBy(this::library);
    assertThat(cache).isEmptyDirectory();
  }

  private Path library() throws IOException {
    try (NativeJar jar = NativeJar.open()) {
      return NativeCache.library(jar, cache);
    }
  }
}
