package org.faciloc.cli.read.draft;

import java.util.List;
import org.faciloc.problem.Amounts;
import org.jspecify.annotations.Nullable;

/** A scenario or a period as read. Null means that the input does not say. */
public final class StageDraft {
  public final Origin origin;
  public String id;
  public @Nullable Double probability;
  public @Nullable Double inflation;
  public Amounts demand = Amounts.none();
  public Amounts openingCost = Amounts.none();
  public Amounts unitCost = Amounts.none();
  public @Nullable DistancesDraft distances;
  public List<String> down = List.of();

  /** A stage of which only the id is known so far. */
  public StageDraft(Origin origin, String id) {
    this.origin = origin;
    this.id = id;
  }
}
