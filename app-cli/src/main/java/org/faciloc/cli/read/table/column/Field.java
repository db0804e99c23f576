package org.faciloc.cli.read.table.column;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.faciloc.cli.read.draft.Measure;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.SiteNumber;
import org.jspecify.annotations.Nullable;

/** What a column can hold. */
public enum Field {
  ID("id", null),
  NAME("name", null),
  NODE("node", null),
  /** Says whether a row is a site, a client or both. */
  ROLE("role", null),
  // Coordinates are checked when the draft is finished, where a swap can be seen.
  LAT("lat", Range.COORDINATE),
  LON("lon", Range.COORDINATE),
  X("x", Range.COORDINATE),
  Y("y", Range.COORDINATE),
  GEOMETRY("geometry", null),
  OPENING_COST("openingCost", Range.AMOUNT),
  CAPACITY("capacity", Range.CAPACITY),
  UNIT_COST("unitCost", Range.AMOUNT),
  RUNNING_COST("runningCost", Range.AMOUNT),
  CLOSING_COST("closingCost", Range.AMOUNT),
  MIN_LOAD("minLoad", Range.AMOUNT),
  MAX_COPIES("maxCopies", Range.COUNT),
  FAILURE_PROBABILITY("failureProbability", Range.PROBABILITY),
  /** The groups that a site is in. */
  GROUP("group", null),
  /** Names one of the sizes in which a site can be built. */
  SIZE("size", null),
  EXISTING("existing", null),
  DEMAND("demand", Range.AMOUNT),
  PENALTY("penalty", Range.AMOUNT),
  SCENARIO("scenario", null),
  SITE("site", null),
  CLIENT("client", null),
  DISTANCE("distance", Range.AMOUNT),
  FROM("from", null),
  TO("to", null),
  LENGTH("length", Range.AMOUNT),
  PROBABILITY("probability", Range.PROBABILITY),
  INFLATION("inflation", Range.AMOUNT);

  private final String key;
  private final @Nullable Range range;

  Field(String key, @Nullable Range range) {
    this.key = key;
    this.range = range;
  }

  /** Its name in {@code --column}. */
  public String key() {
    return key;
  }

  /** The number of a site that it holds, if it holds one. */
  public Optional<SiteNumber> siteNumber() {
    return SiteNumber.called(key);
  }

  /** Its name in a sentence. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** What the unit of its numbers measures; null if they have none. */
  @Nullable Measure measure() {
    return switch (this) {
      case OPENING_COST, UNIT_COST, RUNNING_COST, CLOSING_COST, PENALTY -> Measure.MONEY;
      case CAPACITY, MIN_LOAD, DEMAND -> Measure.DEMAND;
      case DISTANCE, LENGTH -> Measure.DISTANCE;
      default -> null;
    };
  }

  boolean isNumber() {
    return range != null;
  }

  boolean isProbability() {
    return range == Range.PROBABILITY;
  }

  boolean isCoordinate() {
    return range == Range.COORDINATE;
  }

  Range range() {
    return Objects.requireNonNull(range);
  }
}
