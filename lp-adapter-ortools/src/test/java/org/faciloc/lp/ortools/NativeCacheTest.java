package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
  @TempDir private Path cache;

  @Test
  void unpacksOnceAndMendsAFileThatWasCutShort() throws IOException {
    Path library = NativeCache.library(cache);
    long size = Files.size(library);
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));

    assertThat(Files.getLastModifiedTime(NativeCache.library(cache)).toMillis()).isZero();

    Files.writeString(library, "cut short");

    assertThat(NativeCache.library(cache)).hasSize(size);
  }

  @Test
  void refusesAFolderThatOthersCanWriteTo() throws IOException {
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

    assertThatIOException().isThrownBy(() -> NativeCache.library(cache));
    assertThat(cache).isEmptyDirectory();
  }
}
