package org.faciloc.cli.read.draft;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A site or a client as read. Null means that the input does not say. */
public final class PlaceDraft {
  public final Origin origin;
  public String id;
  public @Nullable String name;

  /** Its node in the road network, if that is not its id. */
  public @Nullable String node;

  // Coordinates are checked when the draft is finished, where a swap can be seen.
  public @Nullable Double x;
  public @Nullable Double y;
  public @Nullable Double lat;
  public @Nullable Double lon;

  // Read only for a site, so one row may stand in both lists.
  private Map<SiteNumber, Double> numbers = Map.of();

  /** The groups that a table puts it in. */
  public List<String> groups = List.of();

  /** What its size is called, if the site can be built in several. */
  public @Nullable String size;

  /** The site's other sizes. They stand where it does, and are added when the draft is finished. */
  public List<PlaceDraft> otherSizes = List.of();

  public boolean existing;

  /** Whether it must stay open, whatever closing would save. */
  public boolean required;

  // Read only for a client.
  public @Nullable Double demand;
  public @Nullable Double penalty;

  /** A place of which only the id is known so far. */
  public PlaceDraft(Origin origin, String id) {
    this.origin = origin;
    this.id = id;
  }

  /** One of a site's numbers; null if the input does not give it. */
  public @Nullable Double get(SiteNumber number) {
    return numbers.get(number);
  }

  /** Sets one of a site's numbers, or with null removes it. */
  public void set(SiteNumber number, @Nullable Double value) {
    // Most places are clients, which share one empty map.
    numbers = numbers.isEmpty() ? new EnumMap<>(SiteNumber.class) : numbers;
    numbers.compute(number, (unused, old) -> value);
  }
}
