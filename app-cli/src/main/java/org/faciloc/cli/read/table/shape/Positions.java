package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Reading;
import org.jspecify.annotations.Nullable;

/** Holds the places' coordinates until all tables are in, as they must be read the same way. */
public final class Positions {
  private final Reading reading;
  private final @Nullable Coordinates chosen;
  private final List<PlaceDraft> undeclared = new ArrayList<>();
  private boolean hasAxes;

  /** Takes the value of {@code --coordinates}, if given. */
  public Positions(Reading reading, @Nullable Coordinates chosen) {
    this.reading = reading;
    this.chosen = chosen;
  }

  void put(PlaceDraft place, Centroid centre) {
    place.x = centre.x();
    place.y = centre.y();
    Coordinates known = chosen != null ? chosen : centre.declared();
    if (known == Coordinates.GEOGRAPHIC) {
      toDegrees(place);
    } else if (known == null) {
      undeclared.add(place);
    }
  }

  /** Columns called x and y are in the plane unless the user says otherwise. */
  void putAxes(PlaceDraft place) {
    hasAxes |= place.x != null && place.lat == null;
    if (chosen == Coordinates.GEOGRAPHIC && place.x != null && place.y != null) {
      toDegrees(place);
    }
  }

  /** Decides about the shapes that do not say what their numbers are, and notes what looks odd. */
  public void settle() {
    if (!undeclared.isEmpty()) {
      settleShapes();
    }
    if (reading.faults().isEmpty()) {
      CoordinateDoubts.note(reading, chosen == null && hasAxes);
    }
  }

  private void settleShapes() {
    String source = undeclared.get(0).origin.source();
    Draft draft = reading.draft();
    boolean besideAxes =
        Stream.concat(draft.sites.stream(), draft.clients.stream())
                .distinct()
                .filter(place -> place.x != null)
                .count()
            > undeclared.size();
    if (!besideAxes && allWithin(180, 90)) {
      undeclared.forEach(Positions::toDegrees);
      reading.note(
          source,
          "the shapes were read as longitude and latitude; if they are not, use --coordinates plane");
    } else if (!besideAxes && allWithin(90, 180)) {
      PlaceDraft odd =
          undeclared.stream().filter(place -> !isWithin(place.y, 90)).findFirst().orElseThrow();
      throw reading
          .faults()
          .fatal(
              odd.origin,
              "latitude of "
                  + quote(odd.id)
                  + " is "
                  + odd.y
                  + ", which is impossible; are latitude and longitude swapped? WKT puts the longitude first. For points in a plane, use --coordinates plane");
    } else {
      reading.note(source, "the shapes were read as x and y in a plane");
    }
  }

  private boolean allWithin(double mostX, double mostY) {
    return undeclared.stream()
        .allMatch(place -> isWithin(place.x, mostX) && isWithin(place.y, mostY));
  }

  private static boolean isWithin(@Nullable Double value, double most) {
    return value != null && Math.abs(value) <= most;
  }

  private static void toDegrees(PlaceDraft place) {
    place.lon = place.x;
    place.lat = place.y;
    place.x = null;
    place.y = null;
  }
}
