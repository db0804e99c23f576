package org.faciloc.problem;

/** Distances given in full. */
public final class DistanceMatrix implements Distances {
  private final int siteCount;
  // Solvers read all the sites of one client together.
  private final double[][] byClient;

  private DistanceMatrix(int siteCount, double[][] byClient) {
    this.siteCount = siteCount;
    this.byClient = byClient;
  }

  /** Copies a row per site and a column per client. Infinity forbids a pair. */
  public static DistanceMatrix of(double[][] rows) {
    int clients = rows.length == 0 ? 0 : rows[0].length;
    double[][] byClient = new double[clients][rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != clients) {
        throw new InvalidProblemException(
            "row "
                + (i + 1)
                + " of the distances has "
                + rows[i].length
                + " entries, but row 1 has "
                + clients);
      }
      for (int j = 0; j < clients; j++) {
        double distance = rows[i][j];
        if (distance != Double.POSITIVE_INFINITY && !Checks.isAmount(distance)) {
          throw Checks.notAnAmount(
              distance, "the distance in row " + (i + 1) + ", column " + (j + 1));
        }
        byClient[j][i] = distance;
      }
    }
    return new DistanceMatrix(rows.length, byClient);
  }

  @Override
  public int siteCount() {
    return siteCount;
  }

  @Override
  public int clientCount() {
    return byClient.length;
  }

  @Override
  public double between(int site, int client) {
    return byClient[client][site];
  }
}
