package org.faciloc.testing;

import java.util.SplittableRandom;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Problems whose robust LP spreads its openings so thinly that scaling alone opens nothing. */
public final class ThinProblems {
  private ThinProblems() {}

  /** Towns far apart, each with a few clients and many sites that are nearly alike. */
  public static Problem of(long seed, int towns, int sitesPerTown, int alpha) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder builder = Problem.builder().failures(alpha);
    for (int town = 0; town < towns; town++) {
      for (int k = 0; k < sitesPerTown; k++) {
        Site site = Site.of("s" + town + "-" + k, random.nextDouble(1000, 1020));
        builder.site(site.at(1e4 * town + random.nextDouble(), random.nextDouble()));
      }
      for (int k = 0; k < 3; k++) {
        Client client = Client.of("c" + town + "-" + k, random.nextDouble(0.5, 3));
        builder.client(client.at(1e4 * town + random.nextDouble(), random.nextDouble()));
      }
    }
    return builder.build();
  }
}
