package org.faciloc.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.nio.file.Path;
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
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      // The loader swallows some failures, so only a native call shows that it worked.
      MPSolver.infinity();
      loaded = true;
    } catch (RuntimeException | LinkageError failure) {
      throw new LpUnavailableException(
          "OR-Tools cannot load its native code on %s %s (%s)"
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), failure),
          failure);
    }
  }

  private static boolean loadFromCache() {
    String folder = System.getProperty("faciloc.cache", "");
    if (folder.isEmpty()) {
      return false;
    }
    try {
      System.load(NativeCache.library(Path.of(folder)).toString());
      return true;
    } catch (IOException | RuntimeException | UnsatisfiedLinkError unusableCache) {
      return false;
    }
  }
}
