package org.faciloc.cli.read.json;

import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.jspecify.annotations.Nullable;

/** Distances as read, kept until the sites and clients, which may follow, are known. */
interface GivenDistances {
  /** The distances between the draft's places; null if anything in the draft is wrong. */
  @Nullable DistancesDraft fittedTo(Draft draft);
}
