package org.faciloc.cli.write.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.flow.Surface;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.write.report.data.ReportData;
import org.faciloc.cli.write.report.text.EvaluationStory;
import org.faciloc.cli.write.report.text.FrontierStory;
import org.faciloc.cli.write.report.text.PlanStory;
import org.faciloc.cli.write.report.text.ScenarioStory;
import org.faciloc.cli.write.report.text.Story;
import org.faciloc.solve.Result;

/** One HTML file that holds all it needs. The same input gives the same bytes. */
public final class Report {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final String title;
  private final Story story;

  private Report(String title, Story story) {
    this.title = title;
    this.story = story;
  }

  /** The report of a solve. */
  public static Report of(String title, Result result) {
    return new Report(title, PlanStory.of(result));
  }

  /** The report of a given first stage beside the best. */
  public static Report of(String title, Evaluation evaluation) {
    return new Report(title, EvaluationStory.of(evaluation));
  }

  /** The report of a comparison over scenarios. */
  public static Report of(String title, ScenarioComparison comparison) {
    return new Report(title, ScenarioStory.of(comparison));
  }

  /** The report of a comparison over numbers of failures. */
  public static Report of(String title, Frontier frontier) {
    return new Report(title, FrontierStory.of(frontier));
  }

  /** This report with a test of its plan on fresh scenarios. */
  public Report withTest(OutOfSample test) {
    return new Report(title, PlanStory.tested(story, test));
  }

  /** Writes the page as UTF-8, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    Map<String, String> slots = slots();
    // One pass, so that a name which looks like a slot is never filled in.
    String page =
        SLOT.matcher(Assets.text("page.html"))
            .replaceAll(
                slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    out.write(page.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  private Map<String, String> slots() throws IOException {
    Surface axes = Surface.of(story.subject().plan().problem());
    boolean withMap = axes != Surface.NONE;
    String leaflet = withMap ? Assets.leafletScript() : "";
    String script = Assets.script();
    return Map.of(
        "title", Markup.of("{}: {}", story.kind(), title).html(),
        "hashes", hash(leaflet) + " " + hash(script),
        "styles", Assets.styles(withMap),
        "opening", story.opening(title).html(),
        "parts", story.costByPart().html(),
        "basis", story.basis().html(),
        "data", ReportData.json(story.plans()),
        "outlines", axes == Surface.GEOGRAPHIC ? Assets.text("outlines/countries.txt") : "",
        "leaflet", leaflet,
        "script", script);
  }

  /** The page's security policy lets only these very scripts run. */
  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
