package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.Objects;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Measure;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Outlines;
import org.faciloc.cli.read.table.column.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Brings layers into one coordinate system. Projected layers stay in their plane, so that distances
 * keep their unit; if they cannot, all go to WGS 84.
 */
final class CommonSystem {
  private static final int PLACES_TRIED = 200;
  private static final double METRES_PER_DEGREE = 111_195;

  /** Two definitions of one system differ by rounding and by their way to WGS 84. */
  private static final double SAME_POINT_METRES = 5;

  /** A sphere and the ellipsoid differ by up to half a percent. */
  private static final double TOLERATED_STRETCH = 0.03;

  private final Reading reading;
  private final List<Layer> layers;
  private final boolean measured;
  private final @Nullable Coordinates chosen;

  CommonSystem(
      Reading reading, List<Layer> layers, boolean measured, @Nullable Coordinates chosen) {
    this.reading = reading;
    this.layers = layers;
    this.measured = measured;
    this.chosen = chosen;
  }

  Geography reach() {
    List<Layer> flat = layers.stream().filter(layer -> !layer.isGeographic()).toList();
    CoordinateSystem plane = null;
    if (flat.size() < layers.size() || chosen == Coordinates.GEOGRAPHIC) {
      toEarth(flat);
    } else {
      plane = toPlane();
    }
    Outlines outlines = new Outlines();
    boolean onEarth = layers.stream().anyMatch(Layer::isGeographic);
    for (Layer layer : layers) {
      if (layer.isGeographic() == onEarth) {
        outlines.add(layer.outlines(plane));
      }
    }
    return new Geography(plane, outlines.rings());
  }

  private void toEarth(List<Layer> flat) {
    Layer round = layers.stream().filter(Layer::isGeographic).findFirst().orElse(null);
    boolean oneDatum =
        layers.stream().filter(Layer::isOnEarth).map(layer -> layer.system).distinct().count() == 1;
    for (Layer layer : flat) {
      boolean hasBoth = layer.places.stream().allMatch(place -> place.lat != null);
      if (round != null && measured && !layer.isOnEarth() && !hasBoth) {
        throw mismatch(layer, round);
      }
    }
    Layer projected = flat.stream().filter(Layer::isOnEarth).findFirst().orElse(null);
    if (projected != null && round != null && measured && chosen != Coordinates.GEOGRAPHIC) {
      guessKilometres(projected, round);
    }
    for (Layer layer : layers) {
      CoordinateSystem system = layer.system;
      if (system != null && system.isOnEarth()) {
        boolean asTheyAre =
            system.isPlainDegrees() && (oneDatum || system.equals(CoordinateSystem.WGS84));
        if (!system.equals(CoordinateSystem.WGS84)) {
          reading.note(
              layer.source,
              asTheyAre
                  ? "longitude and latitude are in " + system
                  : "reprojected from " + system + " to WGS 84");
        }
        layer.toDegrees(!asTheyAre, reading.faults());
      }
    }
  }

  /** Returns the system that all are in, if it leads to the Earth. */
  private @Nullable CoordinateSystem toPlane() {
    List<Layer> declared =
        layers.stream()
            .filter(layer -> layer.system != null && !layer.system.equals(CoordinateSystem.LOCAL))
            .toList();
    if (declared.isEmpty()) {
      return null;
    }
    Layer first = declared.get(0);
    CoordinateSystem plane = Objects.requireNonNull(first.system);
    for (Layer layer : layers) {
      if (!declared.contains(layer)) {
        layer.system = plane;
        reading.guess(
            layer.source,
            "x and y were taken to be in "
                + plane
                + " like "
                + first.source
                + "; --crs names another system");
      }
    }
    List<Layer> others = layers.stream().filter(layer -> !plane.equals(layer.system)).toList();
    for (Layer layer : others) {
      if (!plane.isOnEarth() || !layer.isOnEarth()) {
        if (measured) {
          throw plane.isOnEarth() ? mismatch(layer, first) : mismatch(first, layer);
        }
        return null;
      }
    }
    for (Layer layer : others) {
      if (!sharesPlane(layer, plane)) {
        if (measured) {
          guessKilometres(layer, first);
        }
        toEarth(layers);
        return null;
      }
    }
    others.forEach(layer -> moveInto(layer, plane));
    return describe(first, plane);
  }

  private static boolean sharesPlane(Layer layer, CoordinateSystem plane) {
    double unit = Objects.requireNonNull(layer.system).metresPerUnit();
    return Math.abs(unit / plane.metresPerUnit() - 1) < 1e-4
        && layer.sample(PLACES_TRIED).stream()
            .map(point -> layer.inPlane(point, plane))
            .allMatch(
                point ->
                    point != null
                        && (isSame(layer, plane)
                            || Math.abs(stretch(plane, point) - 1) < TOLERATED_STRETCH));
  }

  private static boolean isSame(Layer layer, CoordinateSystem plane) {
    return layer.sample(5).stream()
        .allMatch(
            point -> {
              double[] moved = layer.inPlane(point, plane);
              return moved != null
                  && Math.hypot(moved[0] - point[0], moved[1] - point[1]) * plane.metresPerUnit()
                      < SAME_POINT_METRES;
            });
  }

  private void moveInto(Layer layer, CoordinateSystem plane) {
    if (!isSame(layer, plane)) {
      reading.note(layer.source, "reprojected from " + layer.describe() + " to " + plane);
      layer.toPlane(plane, reading.faults());
    }
  }

  private @Nullable CoordinateSystem describe(Layer first, CoordinateSystem plane) {
    String unit = plane.unitSymbol();
    if (measured && unit != null) {
      reading.draft().notes.unit(Measure.DISTANCE, unit, first.source, "the coordinate system");
    }
    reading.note(
        first.source,
        "x and y are in "
            + plane
            + (measured && unit != null ? ", so distances are in " + unit : "")
            + (plane.isOnEarth()
                ? ""
                : "; Faciloc cannot reproject it, so the map is a plane, unless --crs names a known one"));
    if (!plane.isOnEarth()) {
      return null;
    }
    double worst = 1;
    for (Layer layer : layers) {
      for (double[] point : layer.sample(PLACES_TRIED)) {
        double stretch = stretch(plane, point);
        if (Double.isNaN(stretch)) {
          reading.warn(
              layer.source,
              "some places lie outside "
                  + plane
                  + ", so the map is a plane; is that the right system?");
          return null;
        }
        worst = Math.abs(stretch - 1) > Math.abs(worst - 1) ? stretch : worst;
      }
    }
    if (measured && chosen == null && Math.abs(worst - 1) > TOLERATED_STRETCH) {
      reading.warn(
          first.source,
          plane
              + " makes distances here up to "
              + Math.round(100 * Math.abs(worst - 1))
              + "% too "
              + (worst > 1 ? "long" : "short")
              + "; --coordinates geographic measures true kilometres, and --coordinates plane keeps these");
    }
    return plane;
  }

  /** A length in the plane over that on the Earth, along the worse axis; NaN outside the system. */
  private static double stretch(CoordinateSystem plane, double[] point) {
    double metres = 100;
    double step = metres / plane.metresPerUnit();
    double[] here = plane.toEarth(point[0], point[1]);
    double[] east = plane.toEarth(point[0] + step, point[1]);
    double[] north = plane.toEarth(point[0], point[1] + step);
    if (here == null || east == null || north == null) {
      return Double.NaN;
    }
    double along = metres / (METRES_PER_DEGREE * CoordinateDoubts.degreesApart(here, east));
    double across = metres / (METRES_PER_DEGREE * CoordinateDoubts.degreesApart(here, north));
    return Math.abs(along - 1) > Math.abs(across - 1) ? along : across;
  }

  private void guessKilometres(Layer one, Layer other) {
    reading.warn(
        one.source,
        "this is in "
            + one.describe()
            + " and "
            + other.source
            + " in "
            + other.describe()
            + ", so distances are great-circle km, and --cost-per-distance and --max-distance must be in km;"
            + " --coordinates geographic confirms it");
  }

  private BadInputException mismatch(Layer unknown, Layer other) {
    return reading
        .faults()
        .fatal(
            unknown.source,
            "this is in "
                + unknown.describe()
                + ", but "
                + other.source
                + " is in "
                + (other.isGeographic() ? "degrees of latitude and longitude" : other.describe())
                + "; name the projection, as in --crs EPSG:25832"
                + (other.isGeographic()
                    ? ", or use --coordinates geographic if x and y are degrees"
                    : ", or save both in one coordinate system"));
  }
}
