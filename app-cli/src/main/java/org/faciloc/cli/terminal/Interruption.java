package org.faciloc.cli.terminal;

import java.util.function.BooleanSupplier;

/** The user's way to stop a solve and keep its best plan. */
@FunctionalInterface
public interface Interruption {
  /** Starts listening, and returns the check of whether the user has asked to stop. */
  BooleanSupplier listen();
}
