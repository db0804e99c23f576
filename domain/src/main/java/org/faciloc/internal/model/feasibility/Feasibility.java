package org.faciloc.internal.model.feasibility;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.solve.InfeasibleProblemException;

/**
 * Finds the plain reasons why a problem has no plan. Without a site limit there are no others; with
 * one it may take a search to prove that the sites allowed cannot reach everyone.
 */
public final class Feasibility {
  private static final String PENALTY = "give the clients a penalty, so that they may go unserved";

  private Feasibility() {}

  /**
   * Returns if no plain reason stands in the way, or if the run must stop before that is known.
   *
   * @throws InfeasibleProblemException with the reason and what would mend it
   */
  public static void require(Network network, Run run) {
    requireRoomForFixedSites(network);
    Reach reach = new Reach(network);
    if (reach.dependentClients().findAny().isPresent()) {
      requireEnoughSites(network);
      List<Integer> stranded = reach.strandedClients(run);
      if (!stranded.isEmpty()) {
        throw new InfeasibleProblemException(
            new StrandedClients(network, reach, stranded).explain());
      }
    }
  }

  /** The reason when a search has proved that there is no plan. */
  public static InfeasibleProblemException provedBySearch(Network network, Run run) {
    OptionalInt enough = GreedyCover.sitesThatWouldDo(network, new Reach(network), run);
    String need =
        network.failures == 0
            ? "every client within reach"
            : "every client within reach of " + (network.failures + 1) + " of them";
    String mend =
        enough.isPresent() && enough.getAsInt() > network.limits.most
            ? "raise maxSites (" + enough.getAsInt() + " would do)"
            : "raise maxSites";
    boolean byDistance = network.problem.maxDistance().isPresent();
    return new InfeasibleProblemException(
        "no choice of at most "
            + Phrases.count(network.limits.most, "site")
            + " has "
            + need
            + "; "
            + mend
            + (byDistance ? ", raise maxDistance, or " : ", allow more pairs, or ")
            + PENALTY);
  }

  private static void requireRoomForFixedSites(Network network) {
    long existing = IntStream.range(0, network.sites).filter(i -> network.existing[i]).count();
    long fixed = IntStream.range(0, network.sites).filter(i -> network.mustOpen[i]).count();
    if (fixed > network.limits.most) {
      boolean byExisting = existing > network.limits.most;
      throw new InfeasibleProblemException(
          (byExisting
                  ? "there "
                      + (existing == 1 ? "is " : "are ")
                      + Phrases.count(existing, "existing site")
                  : "the sites given and the existing ones number " + fixed)
              + ", but maxSites is "
              + network.limits.most
              + "; raise maxSites to at least "
              + fixed
              + (byExisting ? ", or mark fewer sites as existing" : ", or give fewer sites"));
    }
  }

  private static void requireEnoughSites(Network network) {
    long needed = network.problem.failures() + 1L;
    String need =
        network.failures == 0
            ? "the clients need an open site"
            : "surviving "
                + Phrases.count(network.problem.failures(), "failure")
                + " takes "
                + needed
                + " open sites";
    long available = IntStream.range(0, network.sites).filter(network::mayOpen).count();
    if (network.failures > 0 && available < needed) {
      throw new InfeasibleProblemException(
          need
              + ", but only "
              + available
              + (network.firstStageGiven
                  ? " can be used"
                  : available == 1 ? " is listed" : " are listed")
              + "; lower failures to "
              + Math.max(0, available - 1)
              + ", add sites, or "
              + PENALTY);
    }
    if (network.limits.most < needed) {
      throw new InfeasibleProblemException(
          need
              + ", but maxSites is "
              + network.limits.most
              + "; raise maxSites to at least "
              + needed
              + (network.failures > 0 ? ", lower failures, or " : ", or ")
              + PENALTY);
    }
  }
}
