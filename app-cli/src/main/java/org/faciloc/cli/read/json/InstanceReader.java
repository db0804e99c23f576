package org.faciloc.cli.read.json;

import static org.faciloc.cli.read.json.GivenDistances.SPARSE;

import java.io.IOException;
import java.util.List;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.GroupDraft;
import org.faciloc.cli.read.draft.GroupLimits;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.problem.Group;
import org.faciloc.problem.RoadNetwork;
import org.jspecify.annotations.Nullable;

/** Reads an instance file into a draft, in one pass and whatever the order of its fields. */
public final class InstanceReader {
  private final JsonInput in;
  private final Draft draft;
  private List<RoadNetwork.Edge> edges = List.of();
  private final PlaceObjects places;
  private final StageObjects stages;
  private @Nullable GivenDistances matrix;

  private InstanceReader(JsonInput in, Draft draft) {
    this.in = in;
    this.draft = draft;
    this.places = new PlaceObjects(in, draft);
    this.stages = new StageObjects(in, draft);
  }

  /** Fills the draft, and adds what is wrong with the file to its faults. */
  public static void read(TextFile text, String source, Draft draft) throws IOException {
    Census.check(text, source);
    JsonInput.read(text, source, draft.faults, in -> new InstanceReader(in, draft).instance());
  }

  private void instance() throws IOException {
    Shape top =
        new Shape(
            in,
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
        case "sites" -> places.readSites(top);
        case "clients" -> places.readClients(top);
        case "anywhere" -> places.readAnywhere();
        case "edges" -> edges = places.readEdges(top);
        case "distances", SPARSE -> matrix = GivenDistances.read(in, top, draft, matrix);
        case "groups" ->
            new Shape(in, "group", "id", "sites", "min", "max")
                .readList(top, this::group, draft.groups, Limit.GROUPS);
        case "scenarios" -> stages.readScenarios(top);
        case "periods" -> stages.readPeriods(top);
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
    stages.attachDistances();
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
        default -> sites = shape.readSiteIds();
      }
    }
    shape.require("id");
    shape.require("sites");
    return new GroupDraft(origin, shape.id(), sites, new GroupLimits(min, max));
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
