package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.solve.Result;

/**
 * What one report says.
 *
 * @param kind what sort of report it is, in a word or two
 * @param headline the answer in one sentence
 * @param findings the sentences that follow it
 * @param tiles the key figures
 * @param sections what is compared, if anything
 * @param plans the plans that the map can show, by label; the first is the report's subject
 */
public record Story(
    String kind,
    String headline,
    List<Html> findings,
    List<Tile> tiles,
    List<Html> sections,
    Map<String, Result> plans) {

  /** A key figure under its label, over a note. */
  public record Tile(String label, String figure, String note) {
    Html html() {
      return Html.of(
          "<div><dt>{}</dt><dd><b>{}</b><span>{}</span></dd></div>", label, figure, note);
    }
  }

  /** The plan that the report is about. */
  public Result subject() {
    return plans.values().iterator().next();
  }

  /** Everything above the map. */
  public Html opening(String title) {
    return Html.of(
        """
        <header>
        <p class="eyebrow"><span>{}</span><bdi>{}</bdi></p>
        <h1>{}</h1>
        {}
        <dl class="tiles">{}</dl>
        {}
        </header>
        {}
        """,
        kind,
        title,
        headline,
        findings.stream().map(sentence -> Html.of("<p class=\"lead\">{}</p>", sentence)).toList(),
        tiles.stream().map(Tile::html).toList(),
        Openings.of(subject().plan()),
        sections);
  }

  /** Each plan's chart of cost by part; all but the subject's start hidden. */
  public Html costByPart() {
    List<Html> charts = new ArrayList<>();
    for (Result plan : plans.values()) {
      String hidden = charts.isEmpty() ? "" : " hidden";
      charts.add(Html.of("<div data-plan{}>{}</div>", hidden, PlanFacts.costByPart(plan)));
    }
    return Html.of("{}", charts);
  }

  /** What was assumed, and what is proved. */
  public Html basis() {
    return SmallPrint.of(subject());
  }

  static Html section(String heading, Object introduction, Object body) {
    return Html.of(
        "<section class=\"comparison\"><h2>{}</h2><p class=\"intro\">{}</p>{}</section>\n",
        heading,
        introduction,
        body);
  }
}
