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
  private final Function<Provenance, List<String>> summary;
  private final Content json;
  private final Function<Provenance, Story> story;
  private final Function<Geography, Map<String, Content>> exported;

  private Outcome(
      Function<Provenance, List<String>> summary,
      Content json,
      Function<Provenance, Story> story,
      Result exported) {
    this(summary, json, story, geography -> Export.of(exported, geography));
  }

  private Outcome(
      Function<Provenance, List<String>> summary,
      Content json,
      Function<Provenance, Story> story,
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
        input ->
            priced
                ? PlanSummary.of(result, input.assumptions())
                : ObjectiveSummary.of(result, input.assumptions()),
        out -> PlanWriter.write(result, Optional.empty(), out),
        input ->
            priced
                ? PlanStory.of(result, input.assumptions())
                : ObjectiveStory.of(result, input.assumptions()),
        result);
  }

  /** A solve whose plan was tested on fresh scenarios. */
  public static Outcome of(Result result, OutOfSample test) {
    return new Outcome(
        input ->
            Stream.concat(
                    PlanSummary.of(result, input.assumptions()).stream(),
                    PlanSummary.of(test).stream())
                .toList(),
        out -> PlanWriter.write(result, Optional.of(test), out),
        input -> PlanStory.tested(PlanStory.of(result, input.assumptions()), test),
        result);
  }

  /** A given first stage beside the best. */
  public static Outcome of(Evaluation evaluation) {
    boolean priced = !ObjectiveWords.suit(evaluation.given());
    return new Outcome(
        input ->
            priced
                ? PlanSummary.of(evaluation, input.assumptions())
                : ObjectiveSummary.of(evaluation, input.assumptions()),
        out -> PlanWriter.write(evaluation, out),
        input ->
            priced
                ? EvaluationStory.of(evaluation, input.assumptions())
                : ObjectiveStory.of(evaluation, input.assumptions()),
        evaluation.given());
  }

  /** A comparison over scenarios. */
  public static Outcome of(ScenarioComparison comparison) {
    return new Outcome(
        input -> ComparisonSummary.of(comparison, input.assumptions()),
        out -> ComparisonWriter.write(comparison, out),
        input -> ScenarioStory.of(comparison, input.assumptions()),
        comparison.stochasticPlan());
  }

  /** A comparison over numbers of failures. */
  public static Outcome of(Frontier frontier) {
    boolean priced = !ObjectiveWords.suit(frontier.mostResilient());
    return new Outcome(
        input ->
            priced
                ? ComparisonSummary.of(frontier, input.assumptions())
                : ObjectiveSummary.of(frontier, input.assumptions()),
        out -> ComparisonWriter.write(frontier, out),
        input ->
            priced
                ? FrontierStory.of(frontier, input.assumptions())
                : ObjectiveStory.of(frontier, input.assumptions()),
        frontier.mostResilient());
  }

  /** A plan for each value of a parameter. */
  public static Outcome of(Sweep sweep) {
    return new Outcome(
        input -> SweepSummary.of(sweep, input),
        out -> SweepWriter.write(sweep, out),
        input -> SweepStory.of(sweep, input),
        geography -> Export.of(sweep));
  }

  /** The lines for a terminal. */
  public List<String> summary(Provenance input) {
    return summary.apply(input);
  }

  /** The plan or comparison file. */
  public Content json() {
    return json;
  }

  /** The page. */
  public Content report(Provenance input) {
    return out -> new Report(input, story.apply(input)).writeTo(out);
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
