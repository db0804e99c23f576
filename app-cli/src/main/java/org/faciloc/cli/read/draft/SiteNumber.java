package org.faciloc.cli.read.draft;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faciloc.problem.Site;

/**
 * The numbers that a site has. The readers, the fill-in options and the writer all go by this list,
 * so a new one needs a line here, in the schema and, for tables, in their fields and vocabulary.
 */
public enum SiteNumber {
  OPENING_COST("openingCost", Range.AMOUNT, Site::openingCost, Site::withOpeningCost),
  CAPACITY("capacity", Range.CAPACITY, Site::capacity, Site::withCapacity),
  UNIT_COST("unitCost", Range.AMOUNT, Site::unitCost, Site::withUnitCost),
  MAX_COPIES(
      "maxCopies",
      Range.COUNT,
      Site::maxCopies,
      (site, most) -> site.withMaxCopies(most.intValue())),
  MIN_LOAD("minLoad", Range.AMOUNT, Site::minLoad, Site::withMinLoad),
  RUNNING_COST("runningCost", Range.AMOUNT, Site::runningCost, Site::withRunningCost),
  CLOSING_COST("closingCost", Range.AMOUNT, Site::closingCost, Site::withClosingCost),
  FAILURE_PROBABILITY(
      "failureProbability",
      Range.PROBABILITY,
      Site::failureProbability,
      Site::withFailureProbability);

  private static final Site PLAIN = Site.of("plain", 0);

  private final String key;
  private final Range range;

  @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
  private final ToDoubleFunction<Site> getter;

  @SuppressWarnings("ImmutableEnumChecker")
  private final BiFunction<Site, Double, Site> setter;

  SiteNumber(
      String key,
      Range range,
      ToDoubleFunction<Site> getter,
      BiFunction<Site, Double, Site> setter) {
    this.key = key;
    this.range = range;
    this.getter = getter;
    this.setter = setter;
  }

  /** The number with this name in a file, if there is one. */
  public static Optional<SiteNumber> called(String key) {
    return Stream.of(values()).filter(number -> number.key.equals(key)).findFirst();
  }

  /** Its name in a file. */
  public String key() {
    return key;
  }

  /** The option that fills it in. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The values that it may take. */
  public Range range() {
    return range;
  }

  /** Its value at a site. */
  public double of(Site site) {
    return getter.applyAsDouble(site);
  }

  /** Whether a file must give it, in order to describe a site. */
  public boolean isStatedBy(Site site) {
    return this == OPENING_COST || of(site) != of(PLAIN);
  }

  Site set(Site site, double value) {
    return setter.apply(site, value);
  }
}
