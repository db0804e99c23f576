package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.wording.Markup;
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
    List<Markup> findings,
    List<Tile> tiles,
    List<Markup> sections,
    Map<String, Result> plans) {

  /** A key figure under its label, over a note. */
  public record Tile(String label, String figure, String note) {
    Markup html() {
      return Markup.of(
          "<div><dt>{}</dt><dd><b>{}</b><span>{}</span></dd></div>", label, figure, note);
    }
  }

  /** The plan that the report is about. */
  public Result subject() {
    return plans.values().iterator().next();
  }

  /** Everything above the map. */
  public Markup opening(String title) {
    return Markup.of(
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
        findings.stream().map(sentence -> Markup.of("<p class=\"lead\">{}</p>", sentence)).toList(),
        tiles.stream().map(Tile::html).toList(),
        Openings.of(subject().plan()),
        sections);
  }

  /** Each plan's chart of cost by part; all but the subject's start hidden. */
  public Markup costByPart() {
    List<Markup> charts = new ArrayList<>();
    for (Result plan : plans.values()) {
      String hidden = charts.isEmpty() ? "" : " hidden";
      charts.add(Markup.of("<div data-plan{}>{}</div>", hidden, PlanFacts.costByPart(plan)));
    }
    return Markup.of("{}", charts);
  }

  /** What was assumed, and what is proved. */
  public Markup basis() {
    return SmallPrint.of(subject());
  }

  static Markup section(String heading, Object introduction, Object body) {
    return Markup.of(
        "<section class=\"comparison\"><h2>{}</h2><p class=\"intro\">{}</p>{}</section>\n",
        heading,
        introduction,
        body);
  }
}
