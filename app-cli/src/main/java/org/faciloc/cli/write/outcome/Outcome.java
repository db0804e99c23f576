package org.faciloc.cli.write.outcome;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.wording.ObjectiveWords;
import org.faciloc.cli.write.export.Export;
import org.faciloc.cli.write.file.Content;
import org.faciloc.cli.write.file.WholeFiles;
import org.faciloc.cli.write.json.ComparisonWriter;
import org.faciloc.cli.write.json.PlanWriter;
import org.faciloc.cli.write.json.SweepWriter;
import org.faciloc.cli.write.report.Report;
import org.faciloc.cli.write.report.text.EvaluationStory;
import org.faciloc.cli.write.report.text.FrontierStory;
import org.faciloc.cli.write.report.text.ObjectiveStory;
import org.faciloc.cli.write.report.text.PlanStory;
import org.faciloc.cli.write.report.text.ScenarioStory;
import org.faciloc.cli.write.report.text.Story;
import org.faciloc.cli.write.report.text.SweepStory;
import org.faciloc.cli.write.summary.ComparisonSummary;
import org.faciloc.cli.write.summary.ObjectiveSummary;
import org.faciloc.cli.write.summary.PlanSummary;
import org.faciloc.cli.write.summary.SweepSummary;
import org.faciloc.solve.Result;

/** An answer in every form that it can be written in. The commands and the API both write this. */
public final class Outcome {
  private final Function<Assumptions, List<String>> summary;
  private final Content json;
  private final Function<Assumptions, Story> story;
  private final Function<Geography, Map<String, Content>> exported;

  private Outcome(
      Function<Assumptions, List<String>> summary,
      Content json,
      Function<Assumptions, Story> story,
      Result exported) {
    this(summary, json, story, geography -> Export.of(exported, geography));
  }

  private Outcome(
      Function<Assumptions, List<String>> summary,
      Content json,
      Function<Assumptions, Story> story,
      Function<Geography, Map<String, Content>> exported) {
    this.summary = summary;
    this.json = json;
    this.story = story;
    this.exported = exported;
  }

  /** A solve. */
  public static Outcome of(Result result) {
    boolean priced = !ObjectiveWords.suit(result);
    return new Outcome(
        units -> priced ? PlanSummary.of(result, units) : ObjectiveSummary.of(result, units),
        out -> PlanWriter.write(result, Optional.empty(), out),
        units -> priced ? PlanStory.of(result, units) : ObjectiveStory.of(result, units),
        result);
  }

  /** A solve whose plan was tested on fresh scenarios. */
  public static Outcome of(Result result, OutOfSample test) {
    return new Outcome(
        units ->
            Stream.concat(PlanSummary.of(result, units).stream(), PlanSummary.of(test).stream())
                .toList(),
        out -> PlanWriter.write(result, Optional.of(test), out),
        units -> PlanStory.tested(PlanStory.of(result, units), test),
        result);
  }

  /** A given first stage beside the best. */
  public static Outcome of(Evaluation evaluation) {
    boolean priced = !ObjectiveWords.suit(evaluation.given());
    return new Outcome(
        units ->
            priced ? PlanSummary.of(evaluation, units) : ObjectiveSummary.of(evaluation, units),
        out -> PlanWriter.write(evaluation, out),
        units ->
            priced ? EvaluationStory.of(evaluation, units) : ObjectiveStory.of(evaluation, units),
        evaluation.given());
  }

  /** A comparison over scenarios. */
  public static Outcome of(ScenarioComparison comparison) {
    return new Outcome(
        units -> ComparisonSummary.of(comparison, units),
        out -> ComparisonWriter.write(comparison, out),
        units -> ScenarioStory.of(comparison, units),
        comparison.stochasticPlan());
  }

  /** A comparison over numbers of failures. */
  public static Outcome of(Frontier frontier) {
    boolean priced = !ObjectiveWords.suit(frontier.mostResilient());
    return new Outcome(
        units ->
            priced ? ComparisonSummary.of(frontier, units) : ObjectiveSummary.of(frontier, units),
        out -> ComparisonWriter.write(frontier, out),
        units -> priced ? FrontierStory.of(frontier, units) : ObjectiveStory.of(frontier, units),
        frontier.mostResilient());
  }

  /** A plan for each value of a parameter. */
  public static Outcome of(Sweep sweep) {
    return new Outcome(
        units -> SweepSummary.of(sweep, units),
        out -> SweepWriter.write(sweep, out),
        units -> SweepStory.of(sweep, units),
        geography -> Export.of(sweep));
  }

  /** The lines for a terminal. */
  public List<String> summary(Provenance input) {
    return summary.apply(input.assumptions());
  }

  /** The plan or comparison file. */
  public Content json() {
    return json;
  }

  /** The page. */
  public Content report(Provenance input) {
    return out -> new Report(input, story.apply(input.assumptions())).writeTo(out);
  }

  /** Writes the export into a folder that exists, and returns the names of its files. */
  public List<String> export(Path folder, Provenance input) throws IOException {
    Map<String, Content> byName = exported.apply(input.geography());
    Map<Path, Content> files = new LinkedHashMap<>();
    byName.forEach((name, content) -> files.put(folder.resolve(name), content));
    WholeFiles.write(files);
    return List.copyOf(byName.keySet());
  }
}
