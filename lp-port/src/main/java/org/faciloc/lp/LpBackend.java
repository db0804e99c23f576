package org.faciloc.lp;

import java.util.Set;

/**
 * An engine that solves linear programs.
 *
 * <p>A back end is thread-safe and keeps no state between models. Constructing one loads nothing:
 * native code waits for the first {@link #newModel()}.
 */
public interface LpBackend {
  /** Returns the short lower-case name by which users choose this back end. */
  String name();

  /** Returns one line that tells a user what the engine is. */
  String description();

  /** Returns what the engine can do beyond solving a continuous LP. */
  Set<LpCapability> capabilities();

  /** Tells whether the engine has a capability. */
  default boolean supports(LpCapability capability) {
    return capabilities().contains(capability);
  }

  /**
   * Tells whether a model of this size is within the engine's reach. Ask before building a large
   * model: solving one that does not fit may end at once with {@link LpStop#SIZE}.
   */
  boolean fits(long rows, long variables, long nonZeros);

  /**
   * Opens an empty model, which the caller must close.
   *
   * @throws LpUnavailableException if the engine cannot run on this machine
   */
  LpModel newModel();
}
