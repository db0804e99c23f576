package org.faciloc.cli.wiring.backends;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpUnavailableException;

/** The back ends that were found, and the rules for choosing among them. */
final class BackendCatalogue {
  private static final List<String> PREFERENCE = List.of("ortools", "commons");

  private final List<Candidate> candidates;

  BackendCatalogue(List<Candidate> found) {
    candidates = found.stream().sorted(Comparator.comparingInt(BackendCatalogue::rank)).toList();
  }

  private static int rank(Candidate candidate) {
    int rank = PREFERENCE.indexOf(candidate.name());
    return candidate.isBuiltIn() && rank >= 0 ? rank : PREFERENCE.size();
  }

  /** Returns the first built-in back end that loads. A plug-in is used only when it is named. */
  LpBackend preferred(Consumer<String> warnings) {
    List<String> failures = new ArrayList<>();
    for (Candidate candidate : candidates.stream().filter(Candidate::isBuiltIn).toList()) {
      Optional<String> problem = problem(candidate);
      if (problem.isEmpty()) {
        if (!failures.isEmpty()) {
          warnings.accept(
              "%s. Using the LP back end \"%s\" instead, which is slower on large models."
                  .formatted(String.join("; ", failures), candidate.name()));
        }
        return candidate.backend();
      }
      failures.add(problem.get());
    }
    throw new LpUnavailableException("No LP back end can be used. " + String.join("; ", failures));
  }

  LpBackend named(String name) {
    Candidate candidate =
        candidates.stream()
            .filter(c -> c.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> unknown(name));
    Optional<String> problem = problem(candidate);
    if (problem.isPresent()) {
      throw new LpUnavailableException(
          "The LP back end \"%s\" cannot be used: %s.".formatted(candidate.name(), problem.get()));
    }
    return candidate.backend();
  }

  private LpUnavailableException unknown(String name) {
    String known = candidates.stream().map(Candidate::name).distinct().collect(joining(", "));
    return new LpUnavailableException(
        "There is no LP back end \"%s\". Choose from: %s."
            .formatted(Candidate.oneLine(name), known));
  }

  List<BackendStatus> statuses() {
    List<BackendStatus> statuses = new ArrayList<>();
    for (Candidate c : candidates) {
      String problem = problem(c).orElse(null);
      boolean isDefault =
          problem == null && c.isBuiltIn() && statuses.stream().noneMatch(BackendStatus::isDefault);
      statuses.add(
          new BackendStatus(
              c.name(), c.description(), c.capabilities(), c.origin(), isDefault, problem));
    }
    return statuses;
  }

  /** A built-in back end keeps its name; between plug-ins, guessing would hide a mistake. */
  private Optional<String> problem(Candidate candidate) {
    List<Candidate> namesakes =
        candidates.stream().filter(c -> c.name().equals(candidate.name())).toList();
    if (candidate.isBuiltIn() || namesakes.size() == 1) {
      return candidate.loadFailure();
    }
    if (namesakes.get(0).isBuiltIn()) {
      return Optional.of("a built-in back end has this name; remove " + candidate.origin());
    }
    String origins = namesakes.stream().map(Candidate::origin).collect(joining(" and "));
    return Optional.of("the plug-ins " + origins + " have the same name; keep one of them");
  }
}
