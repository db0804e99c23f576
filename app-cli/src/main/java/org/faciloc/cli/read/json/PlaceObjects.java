package org.faciloc.cli.read.json;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.problem.RoadNetwork;

/** Reads the sites and clients of an instance file, and the roads between them. */
final class PlaceObjects {
  private final JsonInput in;
  private final Draft draft;

  PlaceObjects(JsonInput in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  void readSites(Shape top) throws IOException {
    new Shape(
            in,
            "site",
            Stream.of(SiteNumber.values()).map(SiteNumber::key),
            "id",
            "x",
            "y",
            "lat",
            "lon",
            "existing",
            "name",
            "node")
        .readList(top, this::place, draft.sites, Limit.SITES);
  }

  void readClients(Shape top) throws IOException {
    new Shape(in, "client", "id", "x", "y", "demand", "lat", "lon", "penalty", "name", "node")
        .readList(top, this::place, draft.clients, Limit.CLIENTS);
  }

  void readAnywhere() throws IOException {
    Shape shape =
        Shape.single(
            in,
            "anywhere",
            Stream.of(SiteNumber.values())
                .filter(number -> number != SiteNumber.CLOSING_COST)
                .map(SiteNumber::key)
                .toArray(String[]::new));
    PlaceDraft terms = new PlaceDraft(in.origin(), "");
    boolean isObject = shape.begin();
    while (isObject && shape.next()) {
      SiteNumber number = SiteNumber.called(shape.field()).orElseThrow();
      terms.set(number, in.number(shape, number.range()));
    }
    draft.anywhere = terms;
  }

  private PlaceDraft place(Shape shape) throws IOException {
    PlaceDraft place = new PlaceDraft(in.origin(), "");
    while (shape.next()) {
      switch (shape.field()) {
        case "id" -> shape.readId();
        case "name" -> place.name = in.text(shape);
        case "node" -> place.node = in.text(shape);
        case "x" -> place.x = numberOrZero(shape, Range.COORDINATE);
        case "y" -> place.y = numberOrZero(shape, Range.COORDINATE);
        case "lat" -> place.lat = numberOrZero(shape, Range.COORDINATE);
        case "lon" -> place.lon = numberOrZero(shape, Range.COORDINATE);
        case "existing" -> place.existing = in.flag(shape);
        case "demand" -> place.demand = in.number(shape, Range.AMOUNT);
        case "penalty" -> place.penalty = in.number(shape, Range.AMOUNT);
        default -> {
          SiteNumber number = SiteNumber.called(shape.field()).orElseThrow();
          place.set(number, in.number(shape, number.range()));
        }
      }
    }
    shape.require("id");
    place.id = shape.id();
    return place;
  }

  /** Zero stands in for a faulty number, so that later checks do not report it again. */
  private double numberOrZero(Shape shape, Range range) throws IOException {
    double value = in.number(shape, range);
    return Double.isNaN(value) ? 0 : value;
  }

  List<RoadNetwork.Edge> readEdges(Shape top) throws IOException {
    List<RoadNetwork.Edge> edges = new ArrayList<>();
    new Shape(in, "edge", "from", "to", "length").readList(top, this::edge, edges, Limit.EDGES);
    return edges;
  }

  private RoadNetwork.Edge edge(Shape shape) throws IOException {
    String from = null;
    String to = null;
    double length = 0;
    while (shape.next()) {
      switch (shape.field()) {
        case "from" -> from = in.text(shape);
        case "to" -> to = in.text(shape);
        default -> length = numberOrZero(shape, Range.AMOUNT);
      }
    }
    shape.require("from");
    shape.require("to");
    shape.require("length");
    // A missing end is a fault already, so what stands in for it is never used.
    return new RoadNetwork.Edge(requireNonNullElse(from, "?"), requireNonNullElse(to, "?"), length);
  }
}
