package org.faciloc.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.jspecify.annotations.Nullable;

/**
 * How demand may stray from the clients' own figures. It is immutable: start from {@link #of}.
 *
 * <p>A client appears with some chance. If it does, its demand is log-normal around its own figure.
 * Sites may have a chance of being down, which is independent of demand.
 */
public final class Forecast {
  private static final double MOST_VARIATION = 100;
  private static final double LARGEST = 1e30;

  private final double variation;
  private final double appearance;
  private final double correlationDistance;
  private final double inflation;
  private final Map<String, Double> outages;

  private Forecast(
      double variation,
      double appearance,
      double correlationDistance,
      double inflation,
      Map<String, Double> outages) {
    this.outages = Map.copyOf(outages);
    this.variation = upTo(MOST_VARIATION, variation, "the coefficient of variation");
    this.appearance = upTo(1, appearance, "the chance of appearing");
    this.correlationDistance = upTo(LARGEST, correlationDistance, "the correlation distance");
    this.inflation = upTo(LARGEST, inflation, "the inflation");
  }

  private static double upTo(double most, double value, String what) {
    if (!(value >= 0 && value <= most)) {
      String limit = most == LARGEST ? "1e30" : String.valueOf((int) most);
      throw new InvalidProblemException(
          what + " is " + value + ", but it must be from 0 to " + limit);
    }
    return value;
  }

  /**
   * Independent clients that always appear, with prices that do not change.
   *
   * @param variation the standard deviation of a demand as a share of its mean
   */
  public static Forecast of(double variation) {
    return new Forecast(variation, 1, 0, 1, Map.of());
  }

  /** With this chance that a client has any demand in a scenario. */
  public Forecast withAppearance(double chance) {
    return new Forecast(variation, chance, correlationDistance, inflation, outages);
  }

  /**
   * With neighbours that move together: the correlation at distance d is exp(-d / distance), along
   * straight lines between coordinates. With 0, clients are independent.
   */
  public Forecast withCorrelationDistance(double distance) {
    return new Forecast(variation, appearance, distance, inflation, outages);
  }

  /** With this factor on the price of what is bought once demand is known. */
  public Forecast withInflation(double factor) {
    return new Forecast(variation, appearance, correlationDistance, factor, outages);
  }

  /**
   * With the failure probabilities of this problem's sites, if it has any, as their chances of
   * being down in a scenario. Under a correlation distance, neighbours tend to be down together.
   */
  public Forecast withOutagesOf(Problem problem) {
    Map<String, Double> chances =
        problem.sites().stream()
            .filter(site -> site.failureProbability() > 0)
            .collect(Collectors.toMap(Site::id, Site::failureProbability));
    return chances.isEmpty()
        ? this
        : new Forecast(variation, appearance, correlationDistance, inflation, chances);
  }

  /** By site id, the chance of being down, for the sites that have one. */
  public Map<String, Double> outages() {
    return outages;
  }

  /** The coefficient of variation. */
  public double variation() {
    return variation;
  }

  /** The chance of appearing. */
  public double appearance() {
    return appearance;
  }

  /** The distance at which correlation has faded to 1/e. */
  public double correlationDistance() {
    return correlationDistance;
  }

  /** The factor on later prices. */
  public double inflation() {
    return inflation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Forecast that
        && figures().equals(that.figures())
        && outages.equals(that.outages);
  }

  @Override
  public int hashCode() {
    return 31 * figures().hashCode() + outages.hashCode();
  }

  @Override
  public String toString() {
    return "variation %s, appearance %s, correlation distance %s, inflation %s"
            .formatted(variation, appearance, correlationDistance, inflation)
        + (outages.isEmpty() ? "" : ", outages " + new TreeMap<>(outages));
  }

  private List<Double> figures() {
    return List.of(variation, appearance, correlationDistance, inflation);
  }
}
