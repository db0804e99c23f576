package org.faciloc.cli.wiring.backends;

import java.util.List;
import java.util.function.Consumer;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpUnavailableException;
import org.jspecify.annotations.Nullable;

/** The LP back ends of this installation. */
public final class Backends {
  private Backends() {}

  /**
   * Returns the back end for a run.
   *
   * <p>With no name, nothing is searched for or loaded until the back end is first used, which most
   * runs never do. It is then OR-Tools or, with a warning, Commons Math.
   *
   * @param warnings told of a fallback and of broken plug-ins, possibly from a solver's thread
   * @throws LpUnavailableException at once, if the named back end is unknown or cannot load
   */
  public static LpBackend select(@Nullable String name, Consumer<String> warnings) {
    return name == null
        ? new LazyBackend(() -> Discovery.installed(warnings).preferred(warnings))
        : Discovery.installed(warnings).named(name);
  }

  /** Tries to load every back end and says how each stands, the preferred ones first. */
  public static List<BackendStatus> list(Consumer<String> warnings) {
    return Discovery.installed(warnings).statuses();
  }
}
