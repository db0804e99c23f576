package org.faciloc.problem;

/** Where a site or a client stands. */
public sealed interface Location {

  /** A point in the plane, in any unit of length. */
  record Plane(double x, double y) implements Location {
    /** Checks that both coordinates are finite. */
    public Plane {
      if (!Checks.isAmount(Math.abs(x))) {
        throw Checks.broken("x", x, "between -1e30 and 1e30");
      }
      if (!Checks.isAmount(Math.abs(y))) {
        throw Checks.broken("y", y, "between -1e30 and 1e30");
      }
    }
  }

  /** A point on the Earth, in degrees. Distances between such points are in kilometres. */
  record Geographic(double lat, double lon) implements Location {
    /** Checks that the point exists. Longitudes from 0 to 360 are accepted too. */
    public Geographic {
      if (!(Math.abs(lat) <= 90)) {
        String hint = Math.abs(lon) <= 90 ? "; are latitude and longitude swapped?" : "";
        throw Checks.broken("latitude", lat, "between -90 and 90" + hint);
      }
      if (!(lon >= -180 && lon <= 360)) {
        throw Checks.broken("longitude", lon, "between -180 and 360");
      }
    }
  }
}
