package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.ObjectiveWords;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.ServiceWords;
import org.faciloc.problem.Problem;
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
 * @param common the rules that the plans share, if none of them is the subject more than another
 */
public record Story(
    String kind,
    String headline,
    List<Markup> findings,
    List<Tile> tiles,
    List<Markup> sections,
    Map<String, Result> plans,
    Optional<List<String>> common) {
  /** A story whose first plan is its subject. */
  public Story(
      String kind,
      String headline,
      List<Markup> findings,
      List<Tile> tiles,
      List<Markup> sections,
      Map<String, Result> plans) {
    this(kind, headline, findings, tiles, sections, plans, Optional.empty());
  }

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
  public Markup opening(Provenance input) {
    Result result = subject();
    Problem problem = result.plan().problem();
    Assumptions units = input.assumptions();
    ServiceWords service = new ServiceWords(result);
    List<Markup> binding = RuleWords.binding(result.plan(), units);
    List<Markup> details =
        Stream.of(
                service.secondCopies(),
                service.unserved(),
                service.journeys(units),
                binding.isEmpty()
                    ? binding
                    : List.of(Markup.of("<b>Limits that bind.</b> {}", Markup.join(" ", binding))))
            .filter(sentences -> !sentences.isEmpty())
            .map(sentences -> Markup.join(" ", sentences))
            .toList();
    return Markup.of(
        """
        <header>
        <p class="eyebrow"><span>{}</span><bdi>{}</bdi></p>
        <h1>{}</h1>
        {}{}{}
        <dl class="tiles">{}</dl>
        {}
        </header>
        {}
        """,
        kind,
        input.title(),
        headline,
        paragraphs(findings),
        SmallPrint.rules(problem, common.orElseGet(() -> RuleWords.inForce(problem, units)), units),
        paragraphs(common.isPresent() ? List.of() : details),
        tiles.stream().map(Tile::html).toList(),
        common.isPresent() ? "" : OpeningList.of(result.plan(), units),
        sections);
  }

  private static List<Markup> paragraphs(List<Markup> texts) {
    return texts.stream().map(text -> Markup.of("<p class=\"lead\">{}</p>", text)).toList();
  }

  /** Each plan's chart of cost by part; all but the subject's start hidden. */
  public Markup costByPart(Assumptions units) {
    List<Markup> charts = new ArrayList<>();
    for (Result plan : plans.values()) {
      String hidden = charts.isEmpty() ? "" : " hidden";
      charts.add(
          Markup.of(
              "<div data-plan{}>{}</div>",
              hidden,
              ObjectiveWords.suit(plan)
                  ? ObjectiveStory.worstServed(plan, units)
                  : PlanFacts.costByPart(plan)));
    }
    return Markup.of("{}", charts);
  }

  /** What was assumed, and what is proved. */
  public Markup basis(Provenance input) {
    return SmallPrint.of(subject(), input);
  }

  static Markup section(String heading, Object introduction, Object body) {
    return Markup.of(
        "<section class=\"comparison\"><h2>{}</h2><p class=\"intro\">{}</p>{}</section>\n",
        heading,
        introduction,
        body);
  }
}
