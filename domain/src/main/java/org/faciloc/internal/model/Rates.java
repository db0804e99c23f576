package org.faciloc.internal.model;

/** The cost of serving one unit of client j from site i; infinite if that is not allowed. */
@FunctionalInterface
public interface Rates {
  /** The rate. */
  double of(int i, int j);

  /** A number from half the rate up to the rate, or any lower one if that is infinite. */
  default double atLeast(int i, int j) {
    return of(i, j);
  }

  /**
   * Fills an array, by site, with numbers no higher than the client's rates, which may be NaN where
   * a rate is infinite.
   *
   * @return a slack: no finite rate is above twice its estimate by more than this
   */
  default double estimate(int j, double[] bySite) {
    for (int i = 0; i < bySite.length; i++) {
      bySite[i] = atLeast(i, j);
    }
    return 0;
  }

  /** First-stage travel plus the given unit costs. */
  static Rates travelPlus(Network network, double[] unit) {
    return new Rates() {
      @Override
      public double of(int i, int j) {
        return network.travel(i, j) + unit[i];
      }

      @Override
      public double atLeast(int i, int j) {
        return network.travelAtLeast(i, j) + unit[i];
      }

      @Override
      public double estimate(int j, double[] bySite) {
        return network.estimateTravelPlus(j, unit, bySite);
      }
    };
  }
}
