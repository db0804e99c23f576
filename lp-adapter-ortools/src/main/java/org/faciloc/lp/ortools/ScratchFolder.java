package org.faciloc.lp.ortools;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/**
 * A temporary folder for native code, removed as soon as the code is loaded. OR-Tools' own loader
 * waits for the process to end, and so leaves its folder behind whenever that is killed.
 */
final class ScratchFolder implements AutoCloseable {
  static final String PREFIX = "faciloc-ortools-";

  /** Far longer than unpacking takes, so an older folder is no run's work in progress. */
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

  private static final int REMOVAL_ATTEMPTS = 3;

  private final Path path;
  private final Thread onExit;

  ScratchFolder() throws IOException {
    Path folder = Files.createTempDirectory(PREFIX).toAbsolutePath();
    path = folder;
    onExit = new Thread(() -> remove(folder));
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // An embedder may solve in a hook of its own. Closing still removes the folder.
    }
    removeAbandoned(folder);
  }

  Path path() {
    return path;
  }

  @Override
  public void close() {
    remove(path);
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook finds nothing left to do.
    }
  }

  /** A run killed while unpacking leaves its folder, as does Windows, which locks loaded code. */
  private static void removeAbandoned(Path own) {
    Instant cutOff = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(own.getParent(), PREFIX + "*")) {
      for (Path folder : folders) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
            && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
            && Files.getLastModifiedTime(folder).toInstant().isBefore(cutOff)) {
          remove(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // Tidying is no reason to fail; a later run tries again.
    }
  }

  /** Tries again, as at exit another thread may still be adding files. */
  private static void remove(Path folder) {
    for (int attempt = 0; attempt < REMOVAL_ATTEMPTS; attempt++) {
      File[] files = folder.toFile().listFiles();
      if (files == null) {
        return;
      }
      for (File file : files) {
        file.delete();
      }
      folder.toFile().delete();
    }
  }
}
