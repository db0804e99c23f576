package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Reading;
import org.jspecify.annotations.Nullable;

/** Notes coordinates that are valid, but probably not what was meant. */
final class CoordinateDoubts {
  /** Points in a plane tend to start at an axis; towns seldom straddle the equator. */
  private static final double OFF_THE_EQUATOR = 1;

  private CoordinateDoubts() {}

  static void note(Reading reading, boolean mayBeDegrees) {
    Draft draft = reading.draft();
    List<PlaceDraft> places = Stream.concat(draft.sites.stream(), draft.clients.stream()).toList();
    places.stream()
        .filter(place -> Objects.equals(place.lat, 0.0) && Objects.equals(place.lon, 0.0))
        .findFirst()
        .ifPresent(
            place ->
                reading.note(
                    place.origin,
                    quote(place.id)
                        + " is at latitude 0, longitude 0, in the Atlantic; was its address not found?"));
    if (areMirrored(draft.sites, draft.clients)) {
      reading.note(
          draft.sites.get(0).origin.source(),
          "the sites lie far from the clients, but would lie among them with latitude and longitude swapped; check both tables");
    }
    if (mayBeDegrees && lookLikeDegrees(places)) {
      reading.note(
          places.get(0).origin.source(),
          "x and y were read as points in a plane; if they are longitude and latitude, use --coordinates geographic");
    }
  }

  private static boolean areMirrored(List<PlaceDraft> sites, List<PlaceDraft> clients) {
    DoubleSummaryStatistics siteLat = range(sites, place -> place.lat);
    DoubleSummaryStatistics siteLon = range(sites, place -> place.lon);
    DoubleSummaryStatistics clientLat = range(clients, place -> place.lat);
    DoubleSummaryStatistics clientLon = range(clients, place -> place.lon);
    return !overlap(siteLat, clientLat)
        && !overlap(siteLon, clientLon)
        && overlap(siteLat, clientLon)
        && overlap(siteLon, clientLat);
  }

  private static boolean lookLikeDegrees(List<PlaceDraft> places) {
    DoubleSummaryStatistics x = range(places, place -> place.x);
    DoubleSummaryStatistics y = range(places, place -> place.y);
    return Math.max(-x.getMin(), x.getMax()) <= 180
        && Math.max(-y.getMin(), y.getMax()) <= 90
        && (y.getMin() > OFF_THE_EQUATOR || y.getMax() < -OFF_THE_EQUATOR)
        && places.stream().anyMatch(place -> place.x != null && place.x != Math.rint(place.x));
  }

  private static boolean overlap(DoubleSummaryStatistics a, DoubleSummaryStatistics b) {
    return a.getMin() <= b.getMax() && b.getMin() <= a.getMax();
  }

  private static DoubleSummaryStatistics range(
      List<PlaceDraft> places, Function<PlaceDraft, @Nullable Double> axis) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (PlaceDraft place : places) {
      Double value = axis.apply(place);
      if (value != null) {
        range.accept(value);
      }
    }
    return range;
  }
}
