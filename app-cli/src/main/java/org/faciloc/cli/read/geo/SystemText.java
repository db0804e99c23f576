package org.faciloc.cli.read.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.geo.CoordinateSystem.Kind;

/** Reads a coordinate system from well-known text, as in a .prj file. Proj4J has no such reader. */
final class SystemText {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|[\\[\\]()]|[^\\s,\"\\[\\]()]++");
  private static final int DEEPEST = 16;
  private static final int LONGEST_NAME = 100;

  private SystemText() {}

  /** KEYWORD[value, ..., CHILD[...], ...]. */
  record Node(String keyword, List<String> values, List<Node> children) {
    /** The first child with one of these keywords, or else an empty node. */
    Node child(String keywords) {
      return children.stream()
          .filter(child -> child.keyword.matches(keywords))
          .findFirst()
          .orElse(new Node("", List.of(), List.of()));
    }

    String text(int index) {
      return index < values.size() ? values.get(index) : "";
    }

    double number(int index, double otherwise) {
      return index < values.size() ? Double.parseDouble(values.get(index)) : otherwise;
    }
  }

  static CoordinateSystem read(String text) {
    try {
      return system(parse(text), text);
    } catch (IllegalArgumentException e) {
      return CoordinateSystem.unknown(text, "a system whose definition is damaged");
    }
  }

  /** A name apart from its case and punctuation, in which the dialects differ. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static Node parse(String text) {
    Deque<Node> open = new ArrayDeque<>();
    open.push(new Node("", new ArrayList<>(), new ArrayList<>()));
    for (Matcher tokens = TOKEN.matcher(text); tokens.find() && open.size() < DEEPEST; ) {
      String token = tokens.group();
      List<String> values = open.element().values;
      if ("[(".contains(token) && !values.isEmpty()) {
        String keyword = values.remove(values.size() - 1).toUpperCase(Locale.ROOT);
        Node node = new Node(keyword, new ArrayList<>(), new ArrayList<>());
        open.element().children.add(node);
        open.push(node);
      } else if (")]".contains(token) && open.size() > 1) {
        Node closed = open.pop();
        if (open.size() == 1) {
          return closed;
        }
      } else {
        values.add(token.replace("\"", ""));
      }
    }
    throw new IllegalArgumentException("the brackets do not close");
  }

  private static CoordinateSystem system(Node node, String text) {
    if (node.keyword.matches("COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS")) {
      return system(node.child(".*"), text);
    }
    Node id = node.child("AUTHORITY|ID");
    if (id.text(0).matches("(?i)EPSG|ESRI") && id.text(1).matches("\\d{4,6}")) {
      CoordinateSystem listed = CoordinateSystem.of(id.text(1));
      if (listed.kind() != Kind.UNKNOWN) {
        return listed;
      }
    }
    String name = node.text(0).substring(0, Math.min(node.text(0).length(), LONGEST_NAME));
    return switch (node.keyword) {
      case "GEOGCS" -> geographic(node, name, text);
      case "PROJCS" -> {
        String parameters = ProjParameters.ofProjected(node);
        yield new CoordinateSystem(
            text,
            name,
            Kind.PLANE,
            node.child("UNIT").number(1, 1),
            parameters == null ? null : Reprojection.of(parameters));
      }
      case "GEOGCRS", "GEOGRAPHICCRS" -> new CoordinateSystem(text, name, Kind.GEOGRAPHIC, 1, null);
      case "PROJCRS", "PROJECTEDCRS" ->
          new CoordinateSystem(text, name, Kind.PLANE, Double.NaN, null);
      case "LOCAL_CS", "ENGCRS" -> CoordinateSystem.LOCAL;
      default -> CoordinateSystem.unknown(text, name);
    };
  }

  private static CoordinateSystem geographic(Node node, String name, String text) {
    double degrees = ProjParameters.degreesPerUnit(node);
    if (degrees == 1
        && node.child("PRIMEM").number(1, 0) == 0
        && key(node.child("DATUM").text(0)).matches("d?wgs(19)?84")) {
      return CoordinateSystem.WGS84;
    }
    Reprojection shift = Reprojection.of("+proj=longlat " + ProjParameters.ofDatum(node));
    return shift == null
        ? CoordinateSystem.unknown(text, name)
        : new CoordinateSystem(text, name, Kind.GEOGRAPHIC, degrees, shift);
  }
}
