package org.faciloc.cli.wiring.backends;

import com.google.inject.CreationException;
import com.google.inject.ProvisionException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpUnavailableException;

/** A back end that was found, with what it says of itself and where it came from. */
record Candidate(
    LpBackend backend,
    String name,
    String description,
    Set<LpCapability> capabilities,
    String origin) {
  static final String BUILT_IN = "built in";

  /** Asks a back end about itself once, so that one that cannot answer fails while being found. */
  static Candidate of(LpBackend backend, String origin) {
    String name = backend.name();
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new LpUnavailableException(
          "its name \"" + name + "\" is not made of lower-case letters, digits and hyphens");
    }
    Set<LpCapability> capabilities = EnumSet.noneOf(LpCapability.class);
    capabilities.addAll(backend.capabilities());
    return new Candidate(
        backend,
        name,
        oneLine(backend.description()),
        Collections.unmodifiableSet(capabilities),
        origin);
  }

  boolean isBuiltIn() {
    return origin.equals(BUILT_IN);
  }

  /** Loads the engine, and returns why that failed if it did. */
  Optional<String> loadFailure() {
    try {
      backend.newModel().close();
      return Optional.empty();
    } catch (RuntimeException | Error failure) {
      return Optional.of(explain(failure));
    }
  }

  /** Returns the reason for a failure in one line, without Guice's many-line wrapping. */
  static String explain(Throwable failure) {
    boolean wrapper =
        failure instanceof CreationException
            || failure instanceof ProvisionException
            || failure instanceof ExceptionInInitializerError;
    if (wrapper && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    if (failure instanceof LpUnavailableException) {
      return oneLine(Objects.toString(failure.getMessage()));
    }
    if (failure instanceof NoClassDefFoundError) {
      return oneLine("it needs a class that is missing: " + failure.getMessage());
    }
    return oneLine(failure.toString());
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
  }
}
