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
import org.faciloc.cli.flow.Surface;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.write.report.data.ReportData;
import org.faciloc.cli.write.report.text.Story;

/** One HTML file that holds all it needs. The same input gives the same bytes. */
public final class Report {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final Provenance input;
  private final Story story;

  /** The page that tells this story of this input. */
  public Report(Provenance input, Story story) {
    this.input = input;
    this.story = story;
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
    Surface.Kind axes = Surface.of(story.subject().plan().problem(), input.geography()).kind();
    boolean withMap = axes != Surface.Kind.NONE;
    String leaflet = withMap ? Assets.leafletScript() : "";
    String script = Assets.script();
    return Map.of(
        "title", Markup.of("{}: {}", story.kind(), input.title()).html(),
        "hashes", hash(leaflet) + " " + hash(script),
        "styles", Assets.styles(withMap),
        "opening", story.opening(input).html(),
        "parts", story.costByPart(input.assumptions()).html(),
        "basis", story.basis(input).html(),
        "data", ReportData.json(story.plans(), input),
        "outlines", axes == Surface.Kind.GEOGRAPHIC ? Assets.text("outlines/countries.txt") : "",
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
