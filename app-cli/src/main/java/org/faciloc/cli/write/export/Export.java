package org.faciloc.cli.write.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.Surface;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.write.file.Content;
import org.faciloc.solve.Result;

/** The files of {@code --export}. */
public final class Export {
  private static final String SITES = "sites.csv";
  private static final String ASSIGNMENTS = "assignments.csv";
  private static final String SITES_BY_STAGE = "sites-by-stage.csv";
  private static final String CONTINGENCIES = "contingencies.csv";
  private static final String SWEEP = "sweep.csv";
  private static final String SWEEP_SITES = "sweep-sites.csv";
  private static final String SITE_POINTS = "sites.geojson";
  private static final String ASSIGNMENT_LINES = "assignments.geojson";

  /** Every name that an export may use. */
  public static final List<String> NAMES =
      List.of(
          SITES,
          ASSIGNMENTS,
          SITES_BY_STAGE,
          CONTINGENCIES,
          SITE_POINTS,
          ASSIGNMENT_LINES,
          SWEEP,
          SWEEP_SITES);

  private Export() {}

  /** A sweep's points, and the sites that each opens. */
  public static Map<String, Content> of(Sweep sweep) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(SWEEP, out -> Csv.write(SweepTables.points(sweep), out));
    files.put(SWEEP_SITES, out -> Csv.write(SweepTables.openings(sweep), out));
    return files;
  }

  /**
   * The files that suit a result: GeoJSON needs coordinates, and two tables need stages or
   * contingencies.
   */
  public static Map<String, Content> of(Result result, Geography geography) {
    Flows flows = new Flows(result.plan());
    PlanTables tables = new PlanTables(flows);
    ExportTable<?> sites = tables.sites();
    ExportTable<?> assignments = tables.assignments();
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(SITES, out -> Csv.write(sites, out));
    files.put(ASSIGNMENTS, out -> Csv.write(assignments, out));
    if (flows.isStaged()) {
      files.put(SITES_BY_STAGE, out -> Csv.write(tables.sitesByStage(), out));
    }
    if (!result.plan().contingencies().isEmpty()) {
      files.put(CONTINGENCIES, out -> Csv.write(tables.contingencies(), out));
    }
    Surface axes = Surface.of(result.plan().problem(), geography);
    if (axes.kind() != Surface.Kind.NONE) {
      files.put(SITE_POINTS, out -> FeatureCollection.write(sites, axes, out));
      files.put(ASSIGNMENT_LINES, out -> FeatureCollection.write(assignments, axes, out));
    }
    return files;
  }
}
