package org.faciloc.cli.read.draft;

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
  public @Nullable Double openingCost;
  public @Nullable Double capacity;
  public @Nullable Double unitCost;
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
}
