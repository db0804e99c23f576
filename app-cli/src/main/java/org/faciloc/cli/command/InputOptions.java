package org.faciloc.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.input.BadInputException;
import org.faciloc.cli.input.Draft;
import org.faciloc.cli.input.FillIns;
import org.faciloc.cli.input.Settings;
import org.faciloc.cli.summary.Words;
import org.faciloc.cli.table.TableInput;
import org.faciloc.cli.table.TableOptions;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where the instance comes from, and what is changed in it. */
final class InputOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "An instance in JSON, a table, a workbook, a folder of tables, or an OR-Library or UflLib"
              + " file. - reads JSON or benchmark text from standard input.")
  @Nullable Path input;

  @Option(
      names = "--failures",
      paramLabel = "N",
      converter = Values.FromZero.class,
      description = "Plan for up to N open sites failing at once.")
  @Nullable Integer failures;

  @Option(
      names = "--copies",
      paramLabel = "MODE",
      converter = Values.CopyModeName.class,
      description = "elastic (default): copies follow the load. committed: they are bought ahead.")
  @Nullable CopyMode copies;

  @Option(
      names = "--max-sites",
      paramLabel = "N",
      converter = Values.FromZero.class,
      description = "Have at most N sites open, existing ones included.")
  @Nullable Integer maxSites;

  @Option(
      names = "--max-distance",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "Serve no client from further away (km, with lat and lon).")
  @Nullable Double maxDistance;

  @Option(
      names = "--cost-per-distance",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The cost of one unit of demand over one unit of distance.")
  @Nullable Double costPerDistance;

  @Option(
      names = "--opening-cost",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The opening cost of each site that has none.")
  @Nullable Double openingCost;

  @Option(
      names = "--capacity",
      paramLabel = "X",
      converter = Values.Capacity.class,
      description = "The capacity per copy of each site that has none.")
  @Nullable Double capacity;

  @Option(
      names = "--penalty",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The price per unit left unserved, for each client that has none.")
  @Nullable Double penalty;

  @Option(
      names = "--inflation",
      paramLabel = "X",
      converter = Values.Amount.class,
      description = "The factor on opening costs in each scenario or period that has none.")
  @Nullable Double inflation;

  @Option(
      names = "--soft-capacities",
      description = "Use an OR-Library file's capacities and demands.")
  boolean softCapacities;

  @Mixin TableOptions tables = new TableOptions();

  /** What to call the input in a heading. */
  String title() {
    List<Path> files = files();
    Path name = files.isEmpty() ? null : files.get(0).toAbsolutePath().normalize().getFileName();
    return name != null && !isPiped() ? name.toString() : "Faciloc plan";
  }

  /** Every file and folder that is read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (input != null && Files.isDirectory(input)) {
      files.add(input);
    }
    files.addAll(TableInput.files(isPiped() ? null : input, tables));
    return files;
  }

  private boolean isPiped() {
    return input != null && InputFiles.isStandardInput(input);
  }

  InputFiles opener(Terminal terminal) {
    return new InputFiles(terminal, tables.encoding());
  }

  /** Reads the instance, with the options applied, and tells the user what was assumed. */
  Problem read(Terminal terminal) {
    if (input == null && !tables.hasTables()) {
      throw new BadInputException(
          "faciloc", "there is no input; name a file or a folder, or give --sites and --clients");
    }
    Draft draft = new Draft(input != null ? InputFiles.name(input) : "the tables");
    boolean isTable =
        input != null
            && (TableInput.isTable(input)
                || !opener(terminal).readInstance(input, softCapacities, draft));
    if (isTable || tables.hasTables()) {
      TableInput.read(isTable ? input : null, tables, draft);
    }
    if (softCapacities
        && capacity == null
        && draft.sites.stream().allMatch(s -> s.capacity == null)) {
      draft.faults.add(
          draft.source, "--soft-capacities finds no capacities here; give one with --capacity");
    }
    Problem problem =
        draft.finish(overrides(), new FillIns(openingCost, capacity, penalty, inflation));
    draft.notes.forEach(terminal::note);
    terminal.log(() -> "read " + draft.source + ": " + Words.contents(problem));
    return problem;
  }

  private Settings overrides() {
    Settings settings = new Settings();
    settings.failures = failures;
    settings.copies = copies;
    settings.maxSites = maxSites;
    settings.maxDistance = maxDistance;
    settings.costPerDistance = costPerDistance;
    return settings;
  }
}
