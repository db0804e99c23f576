package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.GroupDraft;
import org.faciloc.cli.read.draft.GroupLimits;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.draft.StageDraft;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Group;
import org.faciloc.problem.RoadNetwork;
import org.jspecify.annotations.Nullable;

/** Reads an instance file into a draft, in one pass and whatever the order of its fields. */
public final class InstanceReader {
  private static final String SPARSE = "distancesByClient";

  private final JsonInput in;
  private final Draft draft;
  private final List<RoadNetwork.Edge> edges = new ArrayList<>();
  private final Map<StageDraft, GivenDistances> stageMatrices = new LinkedHashMap<>();
  private @Nullable GivenDistances matrix;

  private InstanceReader(JsonInput in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  /** Fills the draft, and adds what is wrong with the file to its faults. */
  public static void read(TextFile text, String source, Draft draft) throws IOException {
    Census.check(text, source);
    JsonInput.read(text, source, draft.faults, in -> new InstanceReader(in, draft).instance());
  }

  private void instance() throws IOException {
    Shape top =
        shape(
            "",
            Setting.ALL.stream().map(Setting::key),
            "format",
            "description",
            "crs",
            "anywhere",
            "sites",
            "clients",
            "distances",
            SPARSE,
            "edges",
            "groups",
            "scenarios",
            "periods",
            "$schema");
    top.begin();
    while (top.next() && !isPlan(top)) {
      switch (top.field()) {
        case "format" -> in.format();
        case "crs" -> coordinateSystem(in.text(top));
        case "sites" -> places(top, siteShape(), draft.sites, Limit.SITES);
        case "clients" -> places(top, clientShape(), draft.clients, Limit.CLIENTS);
        case "distances", SPARSE -> matrix = distances(top, matrix);
        case "groups" -> groups(top);
        case "anywhere" -> anywhere();
        case "edges" -> edges(top);
        case "scenarios" -> stages(top, scenarioShape(), draft.scenarios);
        case "periods" -> stages(top, periodShape(), draft.periods);
        case "description", "$schema" -> in.text(top);
        default ->
            setting(
                Setting.ALL.stream()
                    .filter(setting -> setting.key().equals(top.field()))
                    .findFirst()
                    .orElseThrow(),
                top);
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

  private <T> void setting(Setting<T> setting, Shape top) throws IOException {
    draft.settings.set(setting, setting.parser().parse(new SettingValue(in, top)));
  }

  private GivenDistances distances(Shape shape, @Nullable GivenDistances earlier)
      throws IOException {
    if (earlier != null) {
      in.fault("distances and " + SPARSE + " are both given; keep one");
    }
    if (shape.field().equals(SPARSE)) {
      return ClientRows.read(in, shape);
    }
    Limit.DISTANCES.check((long) draft.sites.size() * draft.clients.size(), in.origin());
    return MatrixRows.read(in, shape);
  }

  private Shape shape(String kind, Stream<String> further, String... fields) {
    return new Shape(in, kind, Stream.concat(Stream.of(fields), further).toArray(String[]::new));
  }

  private Shape siteShape() {
    return shape(
        "site",
        Stream.of(SiteNumber.values()).map(SiteNumber::key),
        "id",
        "x",
        "y",
        "lat",
        "lon",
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
        "down",
        "demand",
        "inflation",
        "openingCost",
        "unitCost",
        "distances",
        SPARSE);
  }

  private Shape periodShape() {
    return new Shape(in, "period", "id", "demand", "inflation", "openingCost", "unitCost");
  }

  private void anywhere() throws IOException {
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

  private void groups(Shape top) throws IOException {
    Shape shape = new Shape(in, "group", "id", "sites", "min", "max");
    boolean isList = in.isList(top);
    while (isList && in.nextItem()) {
      if (shape.begin()) {
        draft.groups.add(group(shape));
        Limit.GROUPS.check(draft.groups.size(), in.origin());
      }
    }
  }

  private GroupDraft group(Shape shape) throws IOException {
    Origin origin = in.origin();
    List<String> sites = List.of();
    int min = 0;
    int max = Group.ANY;
    while (shape.next()) {
      switch (shape.field()) {
        case "id" -> shape.readId();
        case "min" -> min = in.whole(shape, 0);
        case "max" -> max = in.whole(shape, 0);
        default -> sites = siteIds(shape);
      }
    }
    shape.require("id");
    shape.require("sites");
    return new GroupDraft(origin, shape.id(), sites, new GroupLimits(min, max));
  }

  private List<String> siteIds(Shape shape) throws IOException {
    Origin origin = in.origin();
    List<String> sites = new ArrayList<>();
    boolean isList = in.isList(shape);
    while (isList && in.nextItem()) {
      Optional.ofNullable(in.text(() -> "one of the " + shape.get())).ifPresent(sites::add);
      Limit.SITES.check(sites.size(), origin);
    }
    return sites;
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
        case "down" -> stage.down = siteIds(shape);
        case "inflation" -> stage.inflation = in.number(shape, Range.AMOUNT);
        case "demand" -> stage.demand = amounts(shape);
        case "openingCost" -> stage.openingCost = amounts(shape);
        case "unitCost" -> stage.unitCost = amounts(shape);
        case "distances", SPARSE ->
            stageMatrices.put(stage, distances(shape, stageMatrices.get(stage)));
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

  private void coordinateSystem(@Nullable String name) {
    if (name == null) {
      return;
    }
    CoordinateSystem system = CoordinateSystem.of(name);
    if (system.kind() == CoordinateSystem.Kind.PLANE && system.isOnEarth()) {
      draft.geography = new Geography(system, List.of());
    } else {
      // It serves only the map, so the plan is right without it.
      draft.notes.warn(
          draft.source,
          "crs is "
              + Faults.quote(name)
              + ", which is not a projected system that Faciloc knows; give one such as EPSG:25832, or leave it out. Degrees go in lat and lon");
    }
  }
}
