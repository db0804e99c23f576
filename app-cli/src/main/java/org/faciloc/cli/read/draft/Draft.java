package org.faciloc.cli.read.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faciloc.problem.Problem;
import org.faciloc.problem.RoadNetwork;
import org.jspecify.annotations.Nullable;

/**
 * An instance while it is being read. Readers fill it and check each number's {@link Range}; {@link
 * #finish} checks how the parts fit. A table given on top of an input replaces that part.
 */
public final class Draft {
  public final Faults faults = new Faults();

  /** What was assumed or changed on the user's behalf. */
  public final Notes notes = new Notes();

  /** The columns that were not read in the tables of places. One may hold what is found missing. */
  public final Set<String> ignoredColumns = new LinkedHashSet<>();

  public final List<PlaceDraft> sites = new ArrayList<>();
  public final List<PlaceDraft> clients = new ArrayList<>();
  public final List<StageDraft> scenarios = new ArrayList<>();
  public final List<StageDraft> periods = new ArrayList<>();

  public final List<GroupDraft> groups = new ArrayList<>();

  /** Whether a table gave the sites. Its capacities are then hard limits if no site has a price. */
  public boolean sitesFromTable;

  /** The terms of a new site, if new sites may stand at any point. */
  public @Nullable PlaceDraft anywhere;

  /** The top-level fields that the input gives. */
  public final Settings settings = new Settings();

  /** What a map needs beyond the problem. */
  public Geography geography = Geography.NONE;

  /** What to call the input in a fault that has no one place. */
  public final String source;

  @Nullable DistancesDraft distances;
  List<RoadNetwork.Edge> edges = List.of();
  boolean distancesWithheld;

  /** An empty draft of the named input. */
  public Draft(String source) {
    this.source = source;
  }

  /** Uses these distances in place of any distances or edges read before. */
  public void useDistances(DistancesDraft given) {
    distances = given;
    edges = List.of();
  }

  /** Whether distances or edges have been read, so that coordinates serve only the map. */
  public boolean hasDistances() {
    return distances != null || !edges.isEmpty();
  }

  /** Says that distances were given but not built, owing to faults: coordinates are not missed. */
  public void withholdDistances() {
    distancesWithheld = true;
  }

  /** Uses this road network in place of any distances or edges read before. */
  public void useEdges(List<RoadNetwork.Edge> given) {
    distances = null;
    edges = given;
  }

  /**
   * Once all is read, lists a site last that stands for those anywhere, so that it takes the same
   * fill-ins and checks as any other.
   *
   * @param asked whether an option asks for sites anywhere
   */
  public void addNewSite(boolean asked) {
    if (clients.isEmpty() || (anywhere == null ? !asked : sites.contains(anywhere))) {
      return;
    }
    if (hasDistances()
        || distancesWithheld
        || scenarios.stream().anyMatch(stage -> stage.distances != null)) {
      throw faults.fatal(
          source,
          "sites anywhere need straight lines between coordinates: given distances or edges say nothing of a new point; leave them out, or list the candidate sites");
    }
    PlaceDraft model =
        clients.stream()
            .filter(
                place ->
                    (place.x != null && place.y != null)
                        || (place.lat != null && place.lon != null))
            .findFirst()
            .orElse(clients.get(0));
    sitesFromTable |= sites.isEmpty() && anywhere == null;
    PlaceDraft site = anywhere != null ? anywhere : new PlaceDraft(Origin.of("--anywhere"), "");
    site.id =
        Stream.iterate("anywhere", id -> id + " else")
            .filter(id -> sites.stream().noneMatch(listed -> listed.id.equals(id)))
            .findFirst()
            .orElseThrow();
    site.x = model.x;
    site.y = model.y;
    site.lat = model.lat;
    site.lon = model.lon;
    anywhere = site;
    sites.add(site);
  }

  /**
   * Applies the user's options, checks the whole and builds the problem.
   *
   * @throws BadInputException with every fault found, by the readers or here
   */
  public Problem finish(Settings overrides, FillIns fillIns) {
    addNewSite(/* asked= */ false);
    return new Finishing(this, settings.overriddenBy(overrides), fillIns).problem();
  }

  /** The end of a fault about a missing field; nothing if every column was read. */
  public String columnHint(String field) {
    return ignoredColumns.isEmpty()
        ? ""
        : "; "
            + Faults.list(ignoredColumns)
            + (ignoredColumns.size() == 1 ? " was" : " were")
            + " not recognised, and --column sites."
            + field
            + "=HEADER names a column";
  }
}
