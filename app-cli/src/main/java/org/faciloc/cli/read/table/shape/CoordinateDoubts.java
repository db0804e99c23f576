package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Reading;

/** Finds coordinates that are valid, but probably not what was meant. */
final class CoordinateDoubts {
  /** Points in a plane tend to start at an axis; towns seldom straddle the equator. */
  private static final double OFF_THE_EQUATOR = 1;

  private static final int PLACES_TRIED = 300;
  private static final double KM_PER_DEGREE = 111.195;

  /** Beyond this no coordinate is in degrees, and a projection's usually are. */
  private static final double PROJECTED = 1_000;

  /** How many times nearer a slip must bring the clients to be a warning, and a refusal. */
  private static final double SUSPICIOUS = 3;

  private static final double UNLIKELY = 8;

  private record Slip(String cause, UnaryOperator<double[]> mended) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "the sign of the longitude reversed, as when west counts as positive",
              at -> new double[] {-at[0], at[1]}),
          new Slip(
              "the sign of the latitude reversed, as when south counts as positive",
              at -> new double[] {at[0], -at[1]}),
          new Slip(
              "the signs of longitude and latitude reversed", at -> new double[] {-at[0], -at[1]}),
          new Slip("latitude and longitude swapped", at -> new double[] {at[1], at[0]}),
          new Slip(
              "radians turned into degrees",
              at -> new double[] {Math.toDegrees(at[0]), Math.toDegrees(at[1])}));

  private final Reading reading;
  private final boolean measured;
  private final boolean confirmed;

  /** {@code confirmed} if the user has said with {@code --coordinates} what the numbers are. */
  CoordinateDoubts(Reading reading, boolean measured, boolean confirmed) {
    this.reading = reading;
    this.measured = measured;
    this.confirmed = confirmed;
  }

  /** Looks at the layers in a plane, before they are brought together. */
  void aboutPlanes(List<Layer> all) {
    List<Layer> flat = all.stream().filter(layer -> !layer.isGeographic()).toList();
    if (confirmed || flat.isEmpty()) {
      return;
    }
    for (Layer one : flat) {
      flat.stream().filter(other -> !other.equals(one)).forEach(other -> compare(one, other));
    }
    if (flat.size() == all.size() && lookLikeDegrees(flat)) {
      Layer first = flat.get(0);
      String doubt =
          "x and y were read as points in a plane; if they are longitude and latitude, use --coordinates geographic";
      if (first.isOnEarth()) {
        reading.warn(first.source, doubt);
      } else if (first.form == Layer.Form.AXES
          && first.unit.isEmpty()
          && first.places.get(0).lat == null) {
        reading.guess(first.source, doubt);
      }
    }
  }

  private void compare(Layer one, Layer other) {
    Box own = Box.of(one.sample(PLACES_TRIED));
    Box others = Box.of(other.sample(PLACES_TRIED));
    boolean bare = one.system == null || other.system == null;
    if (!one.unit.isEmpty() && !other.unit.isEmpty() && !one.unit.equals(other.unit)) {
      refuse(
          one.source,
          "x and y are in "
              + one.unit
              + ", but those of "
              + other.source
              + " are in "
              + other.unit
              + "; convert them to one unit",
          Coordinates.PLANE);
    } else if (one.isWithin(360, 180)
        && own.gapTo(Box.ORIGIN) > 0
        && others.gapTo(Box.ORIGIN) > Math.max(PROJECTED, others.size() / 10)) {
      refuse(
          one.source,
          "x and y look like degrees, but those of "
              + other.source
              + " like metres or feet in a projection; call these columns lon and lat, and name the other's coordinate system,"
              + " as in --crs EPSG:25832",
          Coordinates.PLANE);
    } else if (bare
        && own.size() > 0
        && own.size() <= others.size()
        && own.gapTo(others) > 2 * UNLIKELY * others.size()) {
      reading.warn(
          one.source,
          "these places lie far from all those of "
              + other.source
              + "; are both in one coordinate system and unit, with x first? If so, add --coordinates plane");
    }
  }

  private static boolean lookLikeDegrees(List<Layer> layers) {
    List<double[]> points =
        layers.stream().flatMap(layer -> layer.sample(PLACES_TRIED).stream()).toList();
    Box box = Box.of(points);
    return layers.stream().allMatch(layer -> layer.isWithin(180, 90))
        && (box.south > OFF_THE_EQUATOR || box.north < -OFF_THE_EQUATOR)
        && points.stream().anyMatch(point -> point[0] != Math.rint(point[0]));
  }

  /** Looks at the places on the Earth, once all are there. */
  void aboutDegrees() {
    Draft draft = reading.draft();
    Stream.concat(draft.sites.stream(), draft.clients.stream())
        .filter(place -> Objects.equals(place.lat, 0.0) && Objects.equals(place.lon, 0.0))
        .findFirst()
        .ifPresent(
            place ->
                reading.warn(
                    place.origin,
                    quote(place.id)
                        + " is at latitude 0, longitude 0, in the Atlantic; was its address not found?"));
    List<double[]> sites = degrees(draft.sites);
    List<double[]> clients = degrees(draft.clients);
    if (confirmed || sites.isEmpty() || clients.isEmpty()) {
      return;
    }
    String source = draft.sites.get(0).origin.source();
    if (!source.equals(draft.clients.get(0).origin.source())) {
      compareSides(source, sites, clients);
    }
    if (looksLikeRadians(sites) && looksLikeRadians(clients)) {
      reading.warn(
          source,
          "as degrees, all places lie in the Gulf of Guinea; if they are radians, call the columns lat_rad"
              + " and lon_rad, and else add --coordinates geographic");
    }
  }

  private static boolean looksLikeRadians(List<double[]> points) {
    return points.stream()
            .allMatch(at -> Math.abs(at[0]) <= Math.PI && Math.abs(at[1]) <= Math.PI / 2)
        && points.stream().anyMatch(at -> Math.abs(at[1] * 1000 - Math.rint(at[1] * 1000)) > 1e-6);
  }

  private void compareSides(String source, List<double[]> sites, List<double[]> clients) {
    if (Box.of(sites).gapTo(Box.of(clients)) == 0) {
      return;
    }
    double asGiven = meanGap(sites, clients);
    if (Double.isInfinite(asGiven)) {
      return;
    }
    Slip best = null;
    double least = asGiven / SUSPICIOUS;
    for (Slip slip : SLIPS) {
      double gap =
          Math.min(
              meanGap(sites.stream().map(slip.mended).toList(), clients),
              meanGap(sites, clients.stream().map(slip.mended).toList()));
      if (gap < least) {
        best = slip;
        least = gap;
      }
    }
    if (best == null) {
      return;
    }
    String doubt =
        "the sites lie "
            + Math.round(asGiven * KM_PER_DEGREE)
            + " km from the clients, but would lie among them with "
            + best.cause
            + " in one table; check both tables";
    if (asGiven > UNLIKELY * least && asGiven * KM_PER_DEGREE > 500) {
      refuse(source, doubt, Coordinates.GEOGRAPHIC);
    } else {
      reading.warn(source, doubt + ". If they are right, add --coordinates geographic");
    }
  }

  /** A doubt about a map alone spoils no plan. */
  private void refuse(String source, String doubt, Coordinates confirming) {
    String text =
        doubt
            + ". If they are right, add --coordinates "
            + confirming.name().toLowerCase(Locale.ROOT);
    if (measured) {
      throw reading.faults().fatal(source, text);
    }
    reading.warn(source, text);
  }

  /** The mean distance from the fewer places to the nearest of the others, in degrees. */
  private static double meanGap(List<double[]> sites, List<double[]> clients) {
    List<double[]> few = sites.size() <= clients.size() ? sites : clients;
    List<double[]> many = sites.size() <= clients.size() ? clients : sites;
    if (Stream.concat(few.stream(), many.stream()).anyMatch(at -> Math.abs(at[1]) > 90)) {
      return Double.POSITIVE_INFINITY;
    }
    return few.stream()
        .mapToDouble(
            from -> many.stream().mapToDouble(to -> degreesApart(from, to)).min().orElseThrow())
        .average()
        .orElseThrow();
  }

  /** The angle between two points, each a longitude and a latitude. */
  static double degreesApart(double[] from, double[] to) {
    double north = Math.sin(Math.toRadians(to[1] - from[1]) / 2);
    double east = Math.sin(Math.toRadians(to[0] - from[0]) / 2);
    double half =
        north * north
            + east * east * Math.cos(Math.toRadians(from[1])) * Math.cos(Math.toRadians(to[1]));
    return Math.toDegrees(2 * Math.asin(Math.sqrt(Math.min(1, half))));
  }

  private static List<double[]> degrees(List<PlaceDraft> places) {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < places.size(); k += 1 + places.size() / PLACES_TRIED) {
      PlaceDraft place = places.get(k);
      if (place.lat != null && place.lon != null && place.x == null) {
        points.add(new double[] {place.lon, place.lat});
      }
    }
    return points;
  }

  private record Box(double west, double east, double south, double north) {
    static final Box ORIGIN = new Box(0, 0, 0, 0);

    static Box of(List<double[]> points) {
      DoubleSummaryStatistics x = points.stream().mapToDouble(at -> at[0]).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(at -> at[1]).summaryStatistics();
      return new Box(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    double size() {
      return Math.hypot(east - west, north - south);
    }

    double gapTo(Box other) {
      return Math.hypot(
          Math.max(0, Math.max(west - other.east, other.west - east)),
          Math.max(0, Math.max(south - other.north, other.south - north)));
    }
  }
}
