package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.StageDraft;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.RoadNetwork;
import org.jspecify.annotations.Nullable;

/** Reads an instance file into a draft, in one pass and whatever the order of its fields. */
public final class InstanceReader {
  private final JsonInput in;
  private final Draft draft;
  private final List<RoadNetwork.Edge> edges = new ArrayList<>();
  private final Map<StageDraft, MatrixRows> stageMatrices = new LinkedHashMap<>();
  private @Nullable MatrixRows matrix;

  private InstanceReader(JsonInput in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  /** Fills the draft, and adds what is wrong with the file to its faults. */
  public static void read(TextFile text, String source, Draft draft) throws IOException {
    JsonInput.read(text, source, draft.faults, in -> new InstanceReader(in, draft).instance());
  }

  private void instance() throws IOException {
    Shape top =
        new Shape(
            in,
            "",
            "format",
            "description",
            "sites",
            "clients",
            "distances",
            "edges",
            "scenarios",
            "periods",
            "failures",
            "copies",
            "costPerDistance",
            "maxDistance",
            "maxSites",
            "$schema");
    top.begin();
    while (top.next() && !isPlan(top)) {
      switch (top.field()) {
        case "format" -> in.format();
        case "sites" -> places(top, siteShape(), draft.sites, Limit.SITES);
        case "clients" -> places(top, clientShape(), draft.clients, Limit.CLIENTS);
        case "distances" -> matrix = MatrixRows.read(in, top);
        case "edges" -> edges(top);
        case "scenarios" -> stages(top, scenarioShape(), draft.scenarios);
        case "periods" -> stages(top, periodShape(), draft.periods);
        case "failures" -> draft.settings.failures = in.whole(top, 0);
        case "copies" -> draft.settings.copies = copyMode(top);
        case "costPerDistance" -> draft.settings.costPerDistance = in.number(top, Range.AMOUNT);
        case "maxDistance" -> draft.settings.maxDistance = in.number(top, Range.AMOUNT);
        case "maxSites" -> draft.settings.maxSites = in.whole(top, 0);
        default -> in.text(top);
      }
    }
    if (isPlan(top)) {
      throw new BadInputException(
          in.origin().source(),
          "this is a plan, not an instance; to cost it, use evaluate INSTANCE --plan PLAN");
    }
    attachDistances();
  }

  private boolean isPlan(Shape top) {
    return draft.sites.isEmpty() && top.met("lowerBound");
  }

  private void attachDistances() {
    stageMatrices.forEach((stage, rows) -> stage.distances = rows.fittedTo(draft));
    if (matrix == null) {
      draft.useEdges(edges);
      return;
    }
    DistancesDraft distances = matrix.fittedTo(draft);
    if (distances != null) {
      draft.useDistances(distances);
    } else {
      draft.withholdDistances();
    }
  }

  private Shape siteShape() {
    return new Shape(
        in,
        "site",
        "id",
        "x",
        "y",
        "openingCost",
        "lat",
        "lon",
        "capacity",
        "unitCost",
        "existing",
        "name",
        "node");
  }

  private Shape clientShape() {
    return new Shape(
        in, "client", "id", "x", "y", "demand", "lat", "lon", "penalty", "name", "node");
  }

  private Shape scenarioShape() {
    return new Shape(
        in,
        "scenario",
        "id",
        "probability",
        "demand",
        "inflation",
        "openingCost",
        "unitCost",
        "distances");
  }

  private Shape periodShape() {
    return new Shape(in, "period", "id", "demand", "inflation", "openingCost", "unitCost");
  }

  private CopyMode copyMode(Shape top) throws IOException {
    String mode = in.text(top);
    if ("committed".equals(mode)) {
      return CopyMode.COMMITTED;
    }
    if (mode != null && !mode.equals("elastic")) {
      in.fault("copies is " + Faults.quote(mode) + ", but it must be \"elastic\" or \"committed\"");
    }
    return CopyMode.ELASTIC;
  }

  private void places(Shape top, Shape shape, List<PlaceDraft> places, Limit limit)
      throws IOException {
    if (!in.isList(top)) {
      return;
    }
    while (in.nextItem()) {
      if (shape.begin()) {
        PlaceDraft place = place(shape);
        places.add(place);
        limit.check(places.size(), place.origin);
      }
    }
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
        case "openingCost" -> place.openingCost = in.number(shape, Range.AMOUNT);
        case "capacity" -> place.capacity = in.number(shape, Range.CAPACITY);
        case "unitCost" -> place.unitCost = in.number(shape, Range.AMOUNT);
        case "existing" -> place.existing = in.flag(shape);
        case "demand" -> place.demand = in.number(shape, Range.AMOUNT);
        case "penalty" -> place.penalty = in.number(shape, Range.AMOUNT);
        default -> throw new IllegalStateException(shape.field());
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

  private void edges(Shape top) throws IOException {
    if (!in.isList(top)) {
      return;
    }
    Shape shape = new Shape(in, "edge", "from", "to", "length");
    String source = in.origin().source();
    while (in.nextItem()) {
      if (shape.begin()) {
        edge(shape);
        Limit.EDGES.check(edges.size(), source);
      }
    }
  }

  private void edge(Shape shape) throws IOException {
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
    if (from != null && to != null) {
      edges.add(new RoadNetwork.Edge(from, to, length));
    }
  }

  private void stages(Shape top, Shape shape, List<StageDraft> stages) throws IOException {
    if (!in.isList(top)) {
      return;
    }
    while (in.nextItem()) {
      if (shape.begin()) {
        StageDraft stage = stage(shape);
        stages.add(stage);
        Limit.STAGES.check(stages.size(), stage.origin);
      }
    }
  }

  private StageDraft stage(Shape shape) throws IOException {
    StageDraft stage = new StageDraft(in.origin(), "");
    while (shape.next()) {
      switch (shape.field()) {
        case "id" -> shape.readId();
        case "probability" -> stage.probability = in.number(shape, Range.PROBABILITY);
        case "inflation" -> stage.inflation = in.number(shape, Range.AMOUNT);
        case "demand" -> stage.demand = amounts(shape);
        case "openingCost" -> stage.openingCost = amounts(shape);
        case "unitCost" -> stage.unitCost = amounts(shape);
        case "distances" -> stageMatrices.put(stage, MatrixRows.read(in, shape));
        default -> throw new IllegalStateException(shape.field());
      }
    }
    shape.require("id");
    shape.require("demand");
    stage.id = shape.id();
    return stage;
  }

  private Amounts amounts(Supplier<String> what) throws IOException {
    Amounts.Builder amounts = Amounts.builder();
    if (in.isObject(what)) {
      for (String id = in.nextField(); id != null; id = in.nextField()) {
        String key = id;
        amounts.add(id, in.number(() -> Faults.quote(key) + " in the " + what.get(), Range.AMOUNT));
      }
    }
    return amounts.build();
  }
}
