package org.faciloc.cli.read.geo;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.cli.read.geo.SystemText.Node;
import org.jspecify.annotations.Nullable;

/** Turns well-known text, in the dialects of Esri and of GDAL, into PROJ parameters. */
final class ProjParameters {
  private static final String WEB_MERCATOR =
      "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +k=1 +units=m +nadgrids=@null";

  private ProjParameters() {}

  static double degreesPerUnit(Node geographic) {
    double degrees = Math.toDegrees(geographic.child("UNIT").number(1, Math.PI / 180));
    return Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
  }

  static String ofDatum(Node geographic) {
    Node datum = geographic.child("DATUM");
    Node spheroid = datum.child("SPHEROID|ELLIPSOID");
    double radius = spheroid.number(1, Double.NaN);
    double inverseFlattening = spheroid.number(2, 0);
    if (!(radius > 6e6 && radius < 7e6 && (inverseFlattening == 0 || inverseFlattening > 100))) {
      throw new IllegalArgumentException("this is not the Earth");
    }
    double polarRadius = inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening);
    Node given = datum.child("TOWGS84");
    String shift =
        given.values().isEmpty()
            ? EpsgList.datumShift(datum.text(0))
            : IntStream.range(0, 7)
                .mapToObj(k -> plain(given.number(k, 0)))
                .collect(Collectors.joining(",", "+towgs84=", ""));
    double meridian = geographic.child("PRIMEM").number(1, 0);
    return (shift.startsWith("+datum") ? "" : "+a=" + radius + " +b=" + polarRadius + " ")
        + shift
        + (meridian == 0 ? "" : " +pm=" + plain(meridian));
  }

  /** Null if the projection, or one of its parameters, is not known. */
  static @Nullable String ofProjected(Node system) {
    String method = SystemText.key(system.child("PROJECTION").text(0));
    if (method.matches("mercatorauxiliarysphere|popularvisualisationpseudomercator")
        || SystemText.key(system.text(0))
            .matches(".*(web|pseudo|google(maps)?(global)?)mercator.*")) {
      return WEB_MERCATOR;
    }
    Node geographic = system.child("GEOGCS");
    double metres = system.child("UNIT").number(1, 1);
    Map<String, Double> values = new TreeMap<>();
    for (Node child : system.children()) {
      if (child.keyword().equals("PARAMETER")) {
        String key = parameter(SystemText.key(child.text(0)));
        if (key == null) {
          return null;
        }
        double scale =
            key.matches("[xy]_0")
                ? metres
                : key.matches("k|.*scale") ? 1 : degreesPerUnit(geographic);
        values.put(key, child.number(1, 0) * scale);
      }
    }
    String projection = projection(method, values);
    if (projection == null) {
      return null;
    }
    StringBuilder text = new StringBuilder("+proj=" + projection);
    values.forEach((key, value) -> text.append(" +").append(key).append('=').append(plain(value)));
    if (method.endsWith("southorientated")
        || system.child("AXIS").text(1).equalsIgnoreCase("west")) {
      text.append(" +axis=wsu");
    }
    return text + " +to_meter=" + metres + " " + ofDatum(geographic);
  }

  private static @Nullable String parameter(String name) {
    return switch (name) {
      case "falseeasting" -> "x_0";
      case "falsenorthing" -> "y_0";
      case "centralmeridian", "longitudeofcenter", "longitudeoforigin" -> "lon_0";
      case "latitudeoforigin", "latitudeofcenter" -> "lat_0";
      case "standardparallel1", "pseudostandardparallel1" -> "lat_1";
      case "standardparallel2" -> "lat_2";
      case "scalefactor" -> "k";
      case "azimuth" -> "alpha";
      case "rectifiedgridangle", "xyplanerotation" -> "gamma";
      case "xscale", "yscale" -> name;
      default -> null;
    };
  }

  /** PROJ's name for a method. Parameters that it calls otherwise are renamed. */
  private static @Nullable String projection(String method, Map<String, Double> values) {
    return switch (method) {
      case "transversemercator", "gausskruger", "transversemercatorsouthorientated" -> "tmerc";
      case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" -> {
        values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        yield "lcc";
      }
      case "albers", "albersconicequalarea" -> "aea";
      case "lambertazimuthalequalarea" -> "laea";
      case "doublestereographic", "obliquestereographic" -> "sterea";
      case "stereographic" -> "stere";
      case "cassini", "cassinisoldner" -> "cass";

      case "newzealandmapgrid" -> "nzmg";
      case "mercator", "mercator1sp", "mercator2sp" -> {
        rename(values, "lat_1", "lat_ts");
        yield "merc";
      }
      case "polarstereographic", "stereographicnorthpole", "stereographicsouthpole" -> {
        rename(values, values.containsKey("lat_1") ? "lat_1" : "lat_0", "lat_ts");
        values.put("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 90.0)));
        yield "stere";
      }
      case "hotineobliquemercatorazimuthcenter", "rectifiedskeworthomorphiccenter" ->
          obliqueMercator(values, "");
      case "hotineobliquemercator",
          "hotineobliquemercatorazimuthnaturalorigin",
          "rectifiedskeworthomorphicnaturalorigin" ->
          obliqueMercator(values, " +no_uoff");
      case "krovak" -> {
        // PROJ has the form whose axes point east and north, which Esri marks with a mirror.
        boolean eastAndNorth = values.getOrDefault("xscale", -1.0) < 0;
        values.keySet().removeAll(Set.of("xscale", "yscale", "gamma", "lat_1"));
        yield eastAndNorth ? "krovak" : null;
      }
      default -> null;
    };
  }

  private static String obliqueMercator(Map<String, Double> values, String origin) {
    if (origin.isEmpty() && Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9) {
      values.keySet().removeAll(Set.of("alpha", "gamma"));
      return "somerc";
    }
    rename(values, "lon_0", "lonc");
    values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
    return "omerc" + origin;
  }

  private static void rename(Map<String, Double> values, String from, String to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  /** The library would read the E of an exponent as "east". */
  private static String plain(double value) {
    if (!(Math.abs(value) < 1e9)) {
      throw new IllegalArgumentException("a parameter is out of range");
    }
    return BigDecimal.valueOf(value).toPlainString();
  }
}
