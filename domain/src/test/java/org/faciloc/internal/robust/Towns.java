package org.faciloc.internal.robust;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Sites and clients in three clusters, on which the trees split by regions. */
public final class Towns {
  public static final int SITES = 13;
  private static final int TOWNS = 3;

  private Towns() {}

  /** With two or three failures, and some with penalties. */
  public static Problem.Builder of(int seed, int clients, UnaryOperator<Site> fitted) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.doubles(TOWNS, 0, 100).toArray();
    double[] y = random.doubles(TOWNS, 0, 100).toArray();
    Problem.Builder builder = Problem.builder();
    for (int i = 0; i < SITES; i++) {
      builder.site(
          fitted.apply(
              Site.of("s" + i, random.nextDouble(100, 300))
                  .at(random.nextGaussian(x[i % TOWNS], 8), random.nextGaussian(y[i % TOWNS], 8))));
    }
    for (int j = 0; j < clients; j++) {
      Client client =
          Client.of("c" + j, random.nextInt(1, 9))
              .at(random.nextGaussian(x[j % TOWNS], 8), random.nextGaussian(y[j % TOWNS], 8));
      builder.client(seed % 3 == 0 ? client.withPenalty(random.nextDouble(30, 90)) : client);
    }
    return builder.failures(2 + seed % 2);
  }
}
