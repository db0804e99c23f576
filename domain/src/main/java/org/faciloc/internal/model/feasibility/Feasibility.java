package org.faciloc.internal.model.feasibility;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Restriction;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Status;

/**
 * Says why a problem has no plan, and what would mend that. Counting finds the plain reasons; any
 * other takes a search to prove, and further short searches to explain.
 */
public final class Feasibility {
  /** A plain reason is worth telling soon, even with rougher advice. */
  private static final Duration FOR_ADVICE = Duration.ofSeconds(3);

  private static final Duration FOR_CONFLICT = Duration.ofSeconds(10);

  private Feasibility() {}

  /**
   * Returns if no plain reason stands in the way, or if the run must stop before that is known.
   *
   * @throws InfeasibleProblemException with the reason and what would mend it
   */
  public static void require(Network network, Run run, Probe probe) {
    Reason reason = plainReason(network, run).orElse(null);
    if (reason == null) {
      return;
    }
    // Without rules, nothing else can stand in the way of the plain advice.
    Optional<String> tried =
        network.rules.isEmpty()
            ? Optional.empty()
            : new Advice(new Trials(network, run, probe, FOR_ADVICE))
                .ifSettled(network.problem, Restrictions.of(network));
    throw new InfeasibleProblemException(reason.fact() + "; " + tried.orElse(reason.advice()));
  }

  /** Names rules that conflict, after a search has proved that there is no plan. */
  public static InfeasibleProblemException provedBySearch(Network network, Run run, Probe probe) {
    Trials trials = new Trials(network, run, probe, FOR_CONFLICT);
    Conflict conflict = new Conflict(network, trials);
    return new InfeasibleProblemException(
        conflict.describe() + "; " + new Advice(trials).about(network.problem, conflict));
  }

  /** Says that a search ended with neither a plan nor a proof that there is none. */
  public static NoPlanFoundException noneFound(Network network, Run run) {
    List<String> rules = Restrictions.of(network).stream().map(Restriction::describe).toList();
    return NoPlanFoundException.after(
        run.mustStop() ? run.ending() : Status.FINISHED,
        rules.isEmpty() ? "" : "loosen a rule: " + Conflict.inARow(rules));
  }

  /** Whether counting shows that there is no plan. */
  public static boolean isPlainlyImpossible(Network network, Run run) {
    return plainReason(network, run).isPresent();
  }

  static Optional<Reason> plainReason(Network network, Run run) {
    Reach reach = new Reach(network);
    return new SiteCounts(network, reach)
        .reason()
        .or(() -> StrandedClients.reason(network, reach, run))
        .or(() -> new Loads(network, reach, run).reason());
  }
}
