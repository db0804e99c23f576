package org.faciloc.cli.read.format.layer;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.format.xml.Xml;
import org.faciloc.cli.read.geo.Footprints;
import org.faciloc.cli.read.table.grid.CellText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The name, the data and the shape of one KML placemark. */
final class Placemark {
  /** ArcGIS writes a layer's columns only as a table in each description. */
  private static final Pattern TABLE_ROW =
      Pattern.compile(
          "(?i)<tr[^<>]*+>\\s*+<t[dh][^<>]*+>([^<>]++)</t[dh]>\\s*+<td[^<>]*+>([^<>]*+)</td>\\s*+</tr>");

  /** What GDAL adds in order to draw a placemark. */
  private static final Set<String> DISPLAY_FIELDS =
      Set.of(
          "geometry", "tessellate", "extrude", "visibility", "drawOrder", "altitudeMode", "icon");

  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++)*+");

  private final Xml xml;
  private final Origin origin;
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final List<Geometry> parts = new ArrayList<>();
  private long length;

  /** Reads the element that {@code xml} has just reached. */
  Placemark(Xml xml, String source, boolean withShape) throws IOException {
    this.xml = xml;
    this.origin = new Origin(source, xml.line());
    String title = "";
    String description = "";
    int placemark = xml.depth();
    while (xml.nextIn(placemark)) {
      boolean own = xml.depth() == placemark + 1;
      switch (xml.name()) {
        case "name" -> title = own ? text() : title;
        case "description" -> description = own ? text() : description;
        case "SimpleData" -> put(xml.attribute("name"), text());
        case "Data" -> readData();
        case "Point", "Polygon", "LinearRing", "LineString", "Track" -> {
          if (withShape) {
            readShape();
          }
        }
        default -> {}
      }
    }
    if (properties.isEmpty()) {
      for (Matcher row = TABLE_ROW.matcher(description); row.find(); ) {
        put(plain(row.group(1)), plain(row.group(2)).replace("<Null>", ""));
      }
    }
    if (!title.isBlank() && properties.keySet().stream().noneMatch("name"::equalsIgnoreCase)) {
      properties.put("name", title);
    }
  }

  Map<String, String> properties() {
    return properties;
  }

  Geometry shape() {
    return Footprints.collection(parts);
  }

  private String text() throws IOException {
    String text = xml.text();
    length += text.length() + 1;
    Limit.ROW_LENGTH.check(length, origin);
    return text;
  }

  private static String plain(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&nbsp;", " ")
        .replace("&amp;", "&");
  }

  private void readData() throws IOException {
    String key = xml.attribute("name");
    for (int data = xml.depth(); xml.nextIn(data); ) {
      if (xml.name().equals("value")) {
        put(key, text());
      }
    }
  }

  private void put(String name, String text) {
    String key = CellText.tidy(name);
    String value = CellText.tidy(text);
    if (DISPLAY_FIELDS.contains(key) || value.isEmpty()) {
      return;
    }
    String before = properties.put(key, value);
    if (before != null && !before.equals(value)) {
      throw new BadInputException(
          origin,
          quote(key)
              + " is given twice, as "
              + quote(before)
              + " and as "
              + quote(value)
              + "; remove one");
    }
    Limit.PROPERTIES.check(properties.size(), origin);
  }

  private void readShape() throws IOException {
    String type = xml.name();
    List<Coordinate[]> rings = new ArrayList<>();
    boolean outer = false;
    for (int shape = xml.depth(); xml.nextIn(shape); ) {
      if (xml.name().endsWith("BoundaryIs")) {
        outer = xml.name().startsWith("outer");
      } else if (xml.name().equals("coordinates")) {
        rings.add(outer ? 0 : rings.size(), positions(text()));
      }
    }
    switch (type) {
      case "Point" ->
          rings.stream().flatMap(Stream::of).forEach(at -> parts.add(Footprints.point(at)));
      case "Polygon", "LinearRing" -> parts.add(Footprints.polygon(rings));
      default -> parts.add(Footprints.line());
    }
  }

  private Coordinate[] positions(String text) {
    List<Coordinate> positions = new ArrayList<>();
    for (Matcher tuple = TUPLE.matcher(text); tuple.find(); ) {
      String[] numbers = tuple.group().split(",", 4);
      try {
        if (numbers.length < 2 || numbers.length > 3) {
          throw new NumberFormatException();
        }
        Coordinate at =
            new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
        if (!at.isValid()) {
          throw new NumberFormatException();
        }
        positions.add(at);
      } catch (NumberFormatException e) {
        throw new BadInputException(
            origin,
            "coordinates hold "
                + quote(tuple.group())
                + "; write longitude,latitude with decimal points");
      }
    }
    return positions.toArray(Coordinate[]::new);
  }
}
