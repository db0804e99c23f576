package org.faciloc.cli.write.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.write.file.Content;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** Problems and planners for tests of what is written for people. */
public final class Fixtures {
  public static final Planner PLANNER = new Planner(new CommonsMathBackend());
  public static final Analyst ANALYST = new Analyst(PLANNER);

  /** Names that would run, or break out of their place, if they were not kept as text. */
  public static final List<String> HOSTILE =
      List.of(
          "</script><script>window.hacked=1</script>",
          "<img src=x onerror=window.hacked=1>",
          "\"'><!--<script> {{script}} {} $1 \\ &amp;",
          "=cmd|' /C calc'!A0",
          "Zürich 東京 القاهرة \uD83D\uDE9A");

  private Fixtures() {}

  /** Cheap sites far apart, so that all open; each is also a client, and all have hostile names. */
  public static Problem.Builder hostile() {
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < HOSTILE.size(); k++) {
      Location where = new Location.Geographic(40 + 3 * (k % 2), 4 * k);
      builder.site(Site.of(HOSTILE.get(k), 1).at(where));
      builder.client(Client.of(HOSTILE.get(k), 1 + k).at(where));
    }
    return builder;
  }

  /** The same, with an equally likely scenario for each name. */
  public static Problem hostileScenarios() {
    Problem.Builder builder = hostile();
    HOSTILE.forEach(
        name -> builder.scenario(Scenario.of(name, 0.2, Map.of(name, 2)).withInflation(9)));
    return builder.build();
  }

  public static Content report(String title, Result answer) {
    return Outcome.of(answer).report(titled(title));
  }

  public static Content report(String title, Evaluation answer) {
    return Outcome.of(answer).report(titled(title));
  }

  public static Content report(String title, ScenarioComparison answer) {
    return Outcome.of(answer).report(titled(title));
  }

  public static Content report(String title, Frontier answer) {
    return Outcome.of(answer).report(titled(title));
  }

  public static Content report(String title, Sweep answer) {
    return Outcome.of(answer).report(titled(title));
  }

  private static Provenance titled(String title) {
    return new Provenance(title, List.of(), List.of(), Assumptions.NONE, Geography.NONE);
  }

  /** Writes a report to a new file in a folder. */
  public static Path write(Content report, Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "report", ".html");
    try (OutputStream out = Files.newOutputStream(file)) {
      report.writeTo(out);
    }
    return file;
  }
}
