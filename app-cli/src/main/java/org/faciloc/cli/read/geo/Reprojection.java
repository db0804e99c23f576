package org.faciloc.cli.read.geo;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** Moves points between one system and WGS 84, with Proj4J. */
final class Reprojection {
  /** Outside its range a projection gives some point, but not one that leads back. */
  private static final double ROUND_TRIP_UNITS = 5;

  private final CoordinateTransform toEarth;
  private final CoordinateTransform fromEarth;
  private final boolean fromGreenwich;
  private final boolean geographic;

  private Reprojection(String parameters) {
    CRSFactory systems = new CRSFactory();
    CoordinateReferenceSystem own = systems.createFromParameters(null, parameters);
    CoordinateReferenceSystem earth =
        systems.createFromParameters(null, "+proj=longlat +datum=WGS84");
    toEarth = new CoordinateTransformFactory().createTransform(own, earth);
    fromEarth = new CoordinateTransformFactory().createTransform(earth, own);
    fromGreenwich = !parameters.contains("+pm=");
    geographic = parameters.contains("+proj=longlat");
  }

  /**
   * Takes PROJ parameters; null if the library does not offer them, or is known to get them wrong.
   */
  static @Nullable Reprojection of(String parameters) {
    try {
      return isFaulty(parameters) ? null : new Reprojection(withMercatorScale(parameters));
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** Compared with PROJ, these came out kilometres off. */
  private static boolean isFaulty(String parameters) {
    boolean skewedAboutCentre =
        parameters.contains("+proj=omerc")
            && !parameters.contains("+no_uoff")
            && Math.abs(value(parameters, "alpha") - value(parameters, "gamma")) > 1e-9;
    boolean cassiniFromFerro = parameters.contains("+proj=cass") && parameters.contains("+pm=");
    return skewedAboutCentre
        || cassiniFromFerro
        || Stream.of("+proj=poly", "+units=link", "+to_meter=20.116756 +no_defs")
            .anyMatch(parameters::contains);
  }

  /**
   * The library ignores a Mercator's latitude of true scale, but obeys the scale that it implies.
   */
  private static String withMercatorScale(String parameters) {
    double latitude = Math.toRadians(value(parameters, "lat_ts"));
    if (!parameters.contains("+proj=merc") || !(Math.abs(latitude) > 0)) {
      return parameters;
    }
    double squared =
        new CRSFactory()
            .createFromParameters(null, parameters)
            .getProjection()
            .getEllipsoid()
            .getEccentricitySquared();
    double scale = Math.cos(latitude) / Math.sqrt(1 - squared * Math.pow(Math.sin(latitude), 2));
    return parameters.replaceAll("\\+(lat_ts|k)=\\S+", "") + " +k=" + scale;
  }

  private static double value(String parameters, String key) {
    Matcher value = Pattern.compile("\\+" + key + "=(\\S+)").matcher(parameters);
    return value.find() ? Double.parseDouble(value.group(1)) : Double.NaN;
  }

  boolean isFromGreenwich() {
    return fromGreenwich;
  }

  double @Nullable [] toEarth(double x, double y) {
    double[] point = apply(toEarth, x, y);
    if (point == null || Math.abs(point[1]) > 90) {
      return null;
    }
    point[0] = Math.IEEEremainder(point[0], 360);
    double[] back = geographic ? new double[] {x, y} : apply(fromEarth, point[0], point[1]);
    return back != null && Math.hypot(back[0] - x, back[1] - y) < ROUND_TRIP_UNITS ? point : null;
  }

  double @Nullable [] fromEarth(double lon, double lat) {
    double[] point = apply(fromEarth, lon, lat);
    return point != null && toEarth(point[0], point[1]) != null ? point : null;
  }

  /** The library keeps state in a transform, and reports a failure with any exception. */
  private synchronized double @Nullable [] apply(
      CoordinateTransform transform, double x, double y) {
    // Its longitudes are brought into range by a loop, which a huge one would never leave.
    if (!(Math.abs(x) + Math.abs(y) < 1e9)) {
      return null;
    }
    try {
      ProjCoordinate point = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return Double.isFinite(point.x + point.y) ? new double[] {point.x, point.y} : null;
    } catch (RuntimeException e) {
      return null;
    }
  }
}
