package org.faciloc.analysis;

import java.util.List;
import org.faciloc.problem.InvalidProblemException;
import org.jspecify.annotations.Nullable;

/**
 * How demand may stray from the clients' own figures. It is immutable: start from {@link #of}.
 *
 * <p>A client appears with some chance. If it does, its demand is log-normal around its own figure.
 */
public final class Forecast {
  private static final double MOST_VARIATION = 100;
  private static final double LARGEST = 1e30;

  private final double variation;
  private final double appearance;
  private final double correlationDistance;
  private final double inflation;

  private Forecast(
      double variation, double appearance, double correlationDistance, double inflation) {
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
    return new Forecast(variation, 1, 0, 1);
  }

  /** With this chance that a client has any demand in a scenario. */
  public Forecast withAppearance(double chance) {
    return new Forecast(variation, chance, correlationDistance, inflation);
  }

  /**
   * With neighbours that move together: the correlation at distance d is exp(-d / distance), along
   * straight lines between coordinates. With 0, clients are independent.
   */
  public Forecast withCorrelationDistance(double distance) {
    return new Forecast(variation, appearance, distance, inflation);
  }

  /** With this factor on the price of what is bought once demand is known. */
  public Forecast withInflation(double factor) {
    return new Forecast(variation, appearance, correlationDistance, factor);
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
    return other instanceof Forecast that && figures().equals(that.figures());
  }

  @Override
  public int hashCode() {
    return figures().hashCode();
  }

  @Override
  public String toString() {
    return "variation %s, appearance %s, correlation distance %s, inflation %s"
        .formatted(variation, appearance, correlationDistance, inflation);
  }

  private List<Double> figures() {
    return List.of(variation, appearance, correlationDistance, inflation);
  }
}
