package org.faciloc.cli.read.geo;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a pair of coordinates means. The first is always the easting or the longitude. */
public final class CoordinateSystem {
  /** Longitude and latitude as GPS and GeoJSON give them. */
  public static final CoordinateSystem WGS84 =
      new CoordinateSystem("EPSG:4326", "WGS 84", Kind.GEOGRAPHIC, 1, null);

  /** A plane that is tied to no place on the Earth. */
  public static final CoordinateSystem LOCAL =
      new CoordinateSystem("", "a local plane", Kind.PLANE, Double.NaN, null);

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*?(EPSG|ESRI)(?:.*[:/#])? ?)?(\\d{1,9})");
  private static final int LONGEST_CODE = 200;
  private static final int LONGEST_DEFINITION = 10_000;

  private final String definition;
  private final String name;
  private final Kind kind;
  private final double unit;
  private final @Nullable Reprojection reprojection;

  /** What the numbers are. */
  public enum Kind {
    GEOGRAPHIC,
    PLANE,
    /** The file names a system that is not in the list. */
    UNKNOWN
  }

  /** {@code unit} is in metres for a plane, and else in degrees. */
  CoordinateSystem(
      String definition, String name, Kind kind, double unit, @Nullable Reprojection reprojection) {
    this.definition = definition;
    this.name = name;
    this.kind = kind;
    this.unit = unit;
    this.reprojection = reprojection;
  }

  /** The system with a code such as EPSG:25832, in any of its spellings, or with this WKT. */
  public static CoordinateSystem of(String text) {
    String given = text.strip();
    // An instance keeps the definition, and could not be read again with a longer one.
    if (given.contains("[") && given.length() <= LONGEST_DEFINITION) {
      return SystemText.read(given);
    }
    if (given.length() > LONGEST_CODE) {
      return unknown(given, given.substring(0, LONGEST_CODE));
    }
    if (given.matches("(?i).*CRS:?84h?")) {
      return WGS84;
    }
    if (given.matches("(?i).*CRS:?(83|27)")) {
      return of(given.endsWith("83") ? "4269" : "4267");
    }
    Matcher code = CODE.matcher(given);
    if (!code.matches()) {
      return unknown(given, given);
    }
    int number = Integer.parseInt(code.group(2));
    if (number == 0) {
      return LOCAL;
    }
    return number == 4326 ? WGS84 : EpsgList.system(number);
  }

  static CoordinateSystem unknown(String definition, String name) {
    return new CoordinateSystem(definition, name, Kind.UNKNOWN, Double.NaN, null);
  }

  /** The text from which {@link #of} gives this system again. */
  public String definition() {
    return definition;
  }

  /** What the numbers are. */
  public Kind kind() {
    return kind;
  }

  /** Whether its points can be turned into WGS 84. */
  public boolean isOnEarth() {
    return reprojection != null || kind == Kind.GEOGRAPHIC;
  }

  /** Whether its numbers are degrees from Greenwich and the equator, on whatever datum. */
  public boolean isPlainDegrees() {
    return kind == Kind.GEOGRAPHIC
        && unit == 1
        && (reprojection == null || reprojection.isFromGreenwich());
  }

  /** The length of a plane's unit in metres; NaN if it is not known. */
  public double metresPerUnit() {
    return kind == Kind.PLANE ? unit : Double.NaN;
  }

  /** The symbol of a plane's unit; null if it has no common one. */
  public @Nullable String unitSymbol() {
    double metres = metresPerUnit();
    if (Math.abs(metres - 0.3048) < 1e-5) {
      return "ft";
    }
    return metres == 1 ? "m" : metres == 1000 ? "km" : null;
  }

  /** The longitude and latitude in WGS 84; null if the system cannot place the point. */
  public double @Nullable [] toEarth(double x, double y) {
    if (kind != Kind.GEOGRAPHIC) {
      return reprojection == null ? null : reprojection.toEarth(x, y);
    }
    double[] degrees = {x * unit, y * unit};
    return reprojection == null ? degrees : reprojection.toEarth(degrees[0], degrees[1]);
  }

  /** A point of WGS 84 in this plane; null if the plane does not reach it. */
  public double @Nullable [] fromEarth(double lon, double lat) {
    return reprojection == null || kind != Kind.PLANE ? null : reprojection.fromEarth(lon, lat);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoordinateSystem system && definition.equals(system.definition);
  }

  @Override
  public int hashCode() {
    return definition.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
