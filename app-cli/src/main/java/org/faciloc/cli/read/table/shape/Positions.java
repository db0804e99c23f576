package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.CoordinateSystem.Kind;
import org.faciloc.cli.read.geo.Footprint;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.shape.Layer.Form;
import org.jspecify.annotations.Nullable;

/** Holds the places' coordinates until all tables are in, and then works out what they are. */
public final class Positions {
  private final Reading reading;
  private final @Nullable Coordinates chosen;
  private final @Nullable CoordinateSystem named;
  private final Map<Key, Layer> layers = new LinkedHashMap<>();
  private final List<PlaceDraft> ofInstance;

  private record Key(String source, Form form, @Nullable CoordinateSystem system) {}

  /** Takes the values of {@code --coordinates} and {@code --crs}, where given. */
  public Positions(Reading reading, @Nullable Coordinates chosen, @Nullable String crs) {
    this.reading = reading;
    this.chosen = chosen;
    this.named = crs == null ? null : CoordinateSystem.of(crs);
    if (crs != null && named != null && !named.isOnEarth()) {
      throw new BadInputException(
          "--crs",
          quote(crs)
              + " is not a coordinate system that Faciloc knows; give an EPSG code such as EPSG:25832");
    }
    this.ofInstance = places().toList();
  }

  private Stream<PlaceDraft> places() {
    return Stream.concat(reading.draft().sites.stream(), reading.draft().clients.stream());
  }

  void put(PlaceDraft place, Footprint shape) {
    layer(place, Form.SHAPES, shape.system()).add(place, shape);
  }

  /** Takes note of a place's own columns; {@code unit} is that of x and y, if their headers say. */
  void put(PlaceDraft place, String unit) {
    put(place, null, unit);
  }

  private void put(PlaceDraft place, @Nullable CoordinateSystem plane, String unit) {
    if (place.x != null && place.y != null) {
      Layer layer = layer(place, Form.AXES, plane);
      layer.unit = unit;
      layer.places.add(place);
    } else if (place.lat != null && place.lon != null) {
      layer(place, Form.DEGREES, CoordinateSystem.WGS84).places.add(place);
    }
  }

  private Layer layer(PlaceDraft place, Form form, @Nullable CoordinateSystem system) {
    String source = place.origin.source();
    Layer layer =
        layers.computeIfAbsent(
            new Key(source, form, system), key -> new Layer(source, form, system));
    Limit.COORDINATE_SYSTEMS.check(layers.size(), source);
    return layer;
  }

  /**
   * Brings all places into one system.
   *
   * @param measured whether distances follow from the coordinates, and not only the map
   */
  public void settle(boolean measured) {
    if (layers.isEmpty()) {
      return;
    }
    List<Layer> read = List.copyOf(layers.values());
    if (!ofInstance.isEmpty()) {
      Set<PlaceDraft> kept = places().collect(Collectors.toSet());
      CoordinateSystem plane = reading.draft().geography.plane();
      ofInstance.stream().filter(kept::contains).forEach(place -> put(place, plane, ""));
    }
    List<Layer> all = List.copyOf(layers.values());
    read.forEach(this::applyOptions);
    settleBareShapes(all);
    all.forEach(Layer::close);
    CoordinateDoubts doubts = new CoordinateDoubts(reading, measured, chosen != null);
    if (reading.faults().isEmpty()) {
      doubts.aboutPlanes(all);
    }
    reading.draft().geography = new CommonSystem(reading, all, measured, chosen).reach();
    if (reading.faults().isEmpty()) {
      doubts.aboutDegrees();
    }
  }

  private void applyOptions(Layer layer) {
    if (layer.form == Form.DEGREES) {
      return;
    }
    boolean mayBeDegrees = layer.isWithin(360, 90);
    // GeoJSON and KML are in degrees by their specifications, but not every program knows that.
    boolean misdeclared = CoordinateSystem.WGS84.equals(layer.system) && !layer.isWithin(360, 360);
    if (named != null && (misdeclared || !layer.isOnEarth())) {
      layer.system = named;
    } else if (chosen == Coordinates.PLANE
        && (layer.isGeographic() || layer.kind() == Kind.UNKNOWN)) {
      layer.system = CoordinateSystem.LOCAL;
    } else if (chosen == Coordinates.GEOGRAPHIC
        && !layer.isGeographic()
        && (mayBeDegrees || !layer.isOnEarth())) {
      layer.system = CoordinateSystem.WGS84;
    } else if (misdeclared
        && layer.places.stream().allMatch(place -> Math.abs(layer.y(place)) > 360)) {
      throw reading
          .faults()
          .fatal(
              layer.source,
              "its coordinates should be longitude and latitude, but are far too large; name their projection,"
                  + " as in --crs EPSG:25832, or use --coordinates plane");
    } else if (layer.kind() == Kind.UNKNOWN
        && layer.isWithin(180, 90)
        && layer.describe().startsWith("EPSG:")) {
      reading.guess(
          layer.source,
          layer.describe()
              + " is not known, but its numbers were read as longitude and latitude; if they are not, use --coordinates plane");
      layer.system = CoordinateSystem.WGS84;
    } else if (layer.kind() == Kind.UNKNOWN && mayBeDegrees) {
      throw reading
          .faults()
          .fatal(
              layer.source,
              "the coordinate system is "
                  + layer.describe()
                  + ", which Faciloc does not know; say what its numbers"
                  + " are with --coordinates geographic or --coordinates plane");
    }
  }

  /** Shapes that do not say what their numbers are count as degrees if all could be. */
  private void settleBareShapes(List<Layer> all) {
    List<Layer> bare =
        all.stream().filter(layer -> layer.form == Form.SHAPES && layer.system == null).toList();
    if (bare.isEmpty() || chosen != null) {
      return;
    }
    Layer first = bare.get(0);
    boolean besideAxes =
        all.stream().anyMatch(layer -> !bare.contains(layer) && !layer.isGeographic());
    boolean besideDegrees = all.stream().anyMatch(Layer::isGeographic);
    if (!besideAxes
        && bare.stream().allMatch(layer -> layer.isWithin(besideDegrees ? 360 : 180, 90))) {
      bare.forEach(layer -> layer.system = CoordinateSystem.WGS84);
      reading.guess(
          first.source,
          "the shapes were read as longitude and latitude; if they are not, use --coordinates plane");
    } else if (!besideAxes && bare.stream().allMatch(layer -> layer.isWithin(90, 180))) {
      PlaceDraft odd =
          bare.stream()
              .flatMap(layer -> layer.places.stream())
              .filter(place -> place.y != null && Math.abs(place.y) > 90)
              .findFirst()
              .orElseThrow();
      throw reading
          .faults()
          .fatal(
              odd.origin,
              "latitude of "
                  + quote(odd.id)
                  + " is "
                  + odd.y
                  + ", which is impossible; are latitude and longitude swapped? WKT puts the longitude first. For points in a plane, use --coordinates plane");
    } else if (all.stream().noneMatch(Layer::isOnEarth)) {
      reading.note(
          first.source,
          "the shapes were read as x and y in a plane; --crs names their projection, for a map");
    }
  }
}
