package org.faciloc.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.InputOptions;
import org.faciloc.cli.read.Values;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import picocli.CommandLine;

/** A problem that was read from files, as the command line reads it. Immutable. */
public final class Input {
  private final InputOptions options;
  private final Problem problem;
  private final Provenance provenance;

  private Input(InputOptions options) {
    this.options = options;
    problem = options.read(silence(), /* draws= */ false);
    provenance = options.provenance();
  }

  /**
   * Reads an instance, a benchmark file, a table, a workbook or a folder of tables.
   *
   * @param options the command line's input options, such as {@code "--column",
   *     "clients.demand=POP"}
   * @throws InvalidProblemException with a line for each fault, also if a file cannot be read
   */
  public static Input read(Path input, String... options) {
    return read(Stream.concat(Stream.of(options), Stream.of("--", input.toString())).toList());
  }

  /**
   * Reads what input options alone name, such as {@code --sites} and {@code --clients}.
   *
   * @throws InvalidProblemException with a line for each fault, also if a file cannot be read
   */
  public static Input read(List<String> options) {
    try {
      InputOptions parsed = new InputOptions();
      new CommandLine(parsed)
          .registerConverter(Path.class, new Values.FileName())
          .setExpandAtFiles(false)
          .parseArgs(options.toArray(String[]::new));
      return new Input(parsed);
    } catch (CommandLine.UnmatchedArgumentException e) {
      // An unknown option's value is taken for the input, so only the first word is surely wrong.
      throw new InvalidProblemException(
          Faults.quote(e.getUnmatched().get(0)) + " is not an option for reading input");
    } catch (BadInputException | CommandLine.ParameterException e) {
      throw refusal(e);
    }
  }

  /** The problem, with the options applied. */
  public Problem problem() {
    return problem;
  }

  /** What was assumed, guessed or doubted in reading it, a sentence each. */
  public List<String> notes() {
    return provenance.assumptions().notes().stream().map(Note::text).toList();
  }

  /**
   * Reads what a plan file decides up front, to evaluate it on this problem.
   *
   * @throws InvalidProblemException with a line for each fault
   */
  public FirstStage firstStage(Path plan) {
    try {
      return options.firstStage(plan, problem, silence());
    } catch (BadInputException e) {
      throw refusal(e);
    }
  }

  Provenance provenance() {
    return provenance;
  }

  private static InvalidProblemException refusal(RuntimeException fault) {
    return new InvalidProblemException(String.valueOf(fault.getMessage()));
  }

  private static Terminal silence() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8, () -> false);
  }
}
