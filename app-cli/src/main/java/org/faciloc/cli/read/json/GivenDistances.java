package org.faciloc.cli.read.json;

import java.io.IOException;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.jspecify.annotations.Nullable;

/** Distances as read, kept until the sites and clients, which may follow, are known. */
interface GivenDistances {
  String SPARSE = "distancesByClient";

  /** The distances between the draft's places; null if anything in the draft is wrong. */
  @Nullable DistancesDraft fittedTo(Draft draft);

  /** Reads the current field, in either layout; {@code earlier} is what the other one gave. */
  static GivenDistances read(
      JsonInput in, Shape shape, Draft draft, @Nullable GivenDistances earlier) throws IOException {
    if (earlier != null) {
      in.fault("distances and " + SPARSE + " are both given; keep one");
    }
    if (shape.field().equals(SPARSE)) {
      return ClientRows.read(in, shape);
    }
    Limit.DISTANCES.check((long) draft.sites.size() * draft.clients.size(), in.origin());
    return MatrixRows.read(in, shape);
  }
}
