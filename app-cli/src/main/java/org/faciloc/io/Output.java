package org.faciloc.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Text;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.cli.write.export.Export;
import org.faciloc.cli.write.file.Reservations;
import org.faciloc.cli.write.file.WholeFiles;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;

/**
 * An answer, to be written as the command line writes it. Immutable. A file is replaced only once
 * the new one is complete.
 */
public final class Output {
  private final Outcome outcome;
  private final Provenance provenance;

  private Output(Outcome outcome, Provenance provenance) {
    this.outcome = outcome;
    this.provenance = provenance;
  }

  private Output(Outcome outcome) {
    this(outcome, Provenance.NONE);
  }

  /** The result of a solve. */
  public static Output of(Result result) {
    return new Output(Outcome.of(result));
  }

  /** The result of a solve, with a test of its plan on fresh scenarios. */
  public static Output of(Result result, OutOfSample test) {
    return new Output(Outcome.of(result, test));
  }

  /** A given first stage beside the best. */
  public static Output of(Evaluation evaluation) {
    return new Output(Outcome.of(evaluation));
  }

  /** A comparison over scenarios. */
  public static Output of(ScenarioComparison comparison) {
    return new Output(Outcome.of(comparison));
  }

  /** A comparison over numbers of failures. */
  public static Output of(Frontier frontier) {
    return new Output(Outcome.of(frontier));
  }

  /** A plan for each value of a parameter. */
  public static Output of(Sweep sweep) {
    return new Output(Outcome.of(sweep));
  }

  /** Shows this input's name, units and assumptions, and refuses to write over its files. */
  public Output about(Input input) {
    return new Output(outcome, input.provenance());
  }

  /** The summary, a line each, with no control characters. */
  public List<String> summary() {
    return outcome.summary(provenance).stream().map(Text::printable).toList();
  }

  /** Writes the plan or comparison as JSON, and leaves the stream open. */
  public void writeJson(OutputStream out) throws IOException {
    outcome.json().writeTo(out);
  }

  /** Writes the plan or comparison as JSON. */
  public void writeJson(Path file) throws IOException {
    reserve(provenance, files -> files.file("the result", file));
    WholeFiles.write(Map.of(file, outcome.json()));
  }

  /** Writes the report, as one HTML page, and leaves the stream open. */
  public void writeReport(OutputStream out) throws IOException {
    outcome.report(provenance).writeTo(out);
  }

  /** Writes the report, as one HTML page. */
  public void writeReport(Path file) throws IOException {
    reserve(provenance, files -> files.file("the report", file));
    WholeFiles.write(Map.of(file, outcome.report(provenance)));
  }

  /** Writes CSV and GeoJSON into a folder, which is created if need be, and returns the files. */
  public List<Path> export(Path folder) throws IOException {
    reserve(provenance, files -> files.folder("the export", folder, Export.NAMES));
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return outcome.export(folder, provenance).stream().map(folder::resolve).toList();
  }

  /** Writes a problem in the format that the file's name ends in, as {@code convert} does. */
  public static void writeProblem(Problem problem, Path file) throws IOException {
    WholeFiles.write(Map.of(file, out -> Formats.problemWriter(file).write(problem, out)));
  }

  /**
   * The same for a problem that comes from an input, whose coordinate system a JSON instance then
   * keeps. It refuses to write over the input's files.
   */
  public static void writeProblem(Problem problem, Input about, Path file) throws IOException {
    reserve(about.provenance(), files -> files.file("the problem", file));
    WholeFiles.write(
        Map.of(
            file,
            out ->
                Formats.problemWriter(file).write(problem, about.provenance().geography(), out)));
  }

  private static void reserve(Provenance provenance, Consumer<Reservations> claim)
      throws IOException {
    try {
      claim.accept(new Reservations(provenance.files()));
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
