package org.faciloc.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.lp.LpUnavailableException;

/** Loads the native code, once. */
final class Natives {
  private static boolean loaded;

  private Natives() {}

  static synchronized void require() {
    if (loaded) {
      return;
    }
    try {
      load();
      // The loader swallows some failures, so only a native call shows that it worked.
      MPSolver.infinity();
      loaded = true;
    } catch (IOException | RuntimeException | LinkageError failure) {
      throw new LpUnavailableException(
          "OR-Tools cannot load its native code on %s %s (%s)"
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), failure),
          failure);
    }
  }

  private static void load() throws IOException {
    try (NativeJar jar = NativeJar.open()) {
      if (jar == null) {
        Loader.loadNativeLibraries();
      } else if (!loadFromCache(jar) && !loadFromLibraryPath()) {
        try (ScratchFolder scratch = new ScratchFolder()) {
          Path library = jar.unpackInto(scratch.path());
          if (Platform.isWindows()) {
            loadEachIn(scratch.path());
          }
          System.load(library.toString());
        }
      }
    }
  }

  private static boolean loadFromCache(NativeJar jar) {
    String folder = System.getProperty("faciloc.cache", "");
    try {
      return !folder.isEmpty() && loads(NativeCache.library(jar, Path.of(folder)));
    } catch (IOException | RuntimeException unusableCache) {
      return false;
    }
  }

  private static boolean loadFromLibraryPath() {
    try {
      System.loadLibrary(NativeJar.JNI_LIBRARY);
      return true;
    } catch (UnsatisfiedLinkError absent) {
      return false;
    }
  }

  /** Windows does not look beside a library for those it needs: each loads once they have. */
  private static void loadEachIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> waiting = new ArrayList<>(files.toList());
      boolean progress = true;
      while (progress) {
        progress = waiting.removeIf(Natives::loads);
      }
    }
  }

  private static boolean loads(Path library) {
    try {
      System.load(library.toString());
      return true;
    } catch (UnsatisfiedLinkError refused) {
      return false;
    }
  }
}
