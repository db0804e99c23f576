package org.faciloc.cli.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.analysis.Parameter;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.table.TableOptions;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Where the instance comes from, and what is changed in it. */
public final class InputOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "An instance in JSON, a table, a workbook, a folder of tables, or a benchmark"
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
      names = "--reassignment",
      paramLabel = "MODE",
      converter = Values.ReassignmentName.class,
      description = "ranked (default): only a failed site's clients move. free: any client may.")
  @Nullable Reassignment reassignment;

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
      description =
          "Let sites take further copies, even free ones. An OR-Library file's capacities and demands then count.")
  boolean softCapacities;

  @Option(
      names = "--strict",
      description = "Refuse the input if reading it takes a guess or draws a warning.")
  boolean strict;

  @Mixin LimitOptions limits = new LimitOptions();

  @Mixin TableOptions tables = new TableOptions();

  @Spec CommandSpec spec = CommandSpec.create();

  private Assumptions assumptions = Assumptions.NONE;
  private Geography geography = Geography.NONE;

  /** What to call the input in a heading. */
  private String title() {
    List<Path> files = files();
    Path name = files.isEmpty() ? null : files.get(0).toAbsolutePath().normalize().getFileName();
    return name != null && !isPiped() ? name.toString() : Provenance.NONE.title();
  }

  /** Every file and folder that is read. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (input != null && Files.isDirectory(input)) {
      files.add(input);
    }
    files.addAll(Formats.tables().files(isPiped() ? null : input, tables));
    return files;
  }

  private boolean isPiped() {
    return input != null && InputFiles.isStandardInput(input);
  }

  /** Reads what a plan file decides up front. */
  public FirstStage firstStage(Path plan, Problem problem, Terminal terminal) {
    return opener(terminal).readFirstStage(plan, problem);
  }

  /**
   * Has the input read and checked as if a parameter had this value; false if an option gives it
   * one already.
   */
  public boolean vary(Parameter parameter, double value) {
    Number given =
        switch (parameter) {
          case MAX_SITES -> limits.exactSites != null ? limits.exactSites : maxSites;
          case BUDGET -> limits.budget;
          case MAX_DISTANCE -> maxDistance;
          case FAILURES -> failures;
          case RISK_WEIGHT -> null;
        };
    switch (parameter) {
      case MAX_SITES -> maxSites = (int) value;
      case BUDGET -> limits.budget = value;
      case MAX_DISTANCE -> maxDistance = value;
      case FAILURES -> failures = (int) value;
      case RISK_WEIGHT -> {}
    }
    return given == null;
  }

  /** The value of {@code --inflation}, if it is given. */
  public @Nullable Double inflation() {
    return inflation;
  }

  private InputFiles opener(Terminal terminal) {
    return new InputFiles(Formats.instanceReaders(), terminal, tables.encoding());
  }

  /**
   * Reads the instance, with the options applied, and tells the user what was assumed.
   *
   * @param draws whether scenarios will be drawn, which then take {@code --inflation}
   */
  public Problem read(Terminal terminal, boolean draws) {
    if (input == null && !tables.hasTables()) {
      throw new BadInputException(
          "faciloc", "there is no input; name a file or a folder, or give --sites and --clients");
    }
    Settings overrides = overrides();
    FillIns fillIns = fillIns();
    limits.addTo(overrides, fillIns);
    Draft draft = new Draft(input != null ? InputFiles.name(input) : "the tables");
    boolean isTable =
        input != null
            && (Formats.tables().isTable(input)
                || !opener(terminal)
                    .readInstance(input, softCapacities || limits.limitsCopies(), draft));
    if (isTable || tables.hasTables()) {
      Formats.tables().read(isTable ? input : null, tables, draft);
    } else {
      tables.hints().forEach(option -> draft.notes.add(idle(option, "no table is read")));
    }
    draft.addNewSite(limits.anywhere);
    checkCapacities(draft);
    Problem problem = draft.finish(overrides, fillIns);
    noteIdleOptions(draft, fillIns, problem, draws);
    if (strict) {
      draft.notes.refuseGuesses();
    }
    for (Note note : draft.notes.all()) {
      if (note.kind() == Note.Kind.WARNING) {
        terminal.warn(note.text());
      } else {
        terminal.note(note.text());
      }
    }
    assumptions = draft.notes.assumptions(problem);
    geography = draft.geography;
    terminal.log(() -> "read " + draft.source + ": " + Words.contents(problem));
    return problem;
  }

  /** Where the problem came from and how that was understood, once it has been read. */
  public Provenance provenance() {
    return new Provenance(title(), files(), Values.typed(spec), assumptions, geography);
  }

  /** Someone who takes a fill-in for an override would otherwise trust a what-if that never ran. */
  private void noteIdleOptions(Draft draft, FillIns fillIns, Problem problem, boolean draws) {
    for (SiteNumber number : SiteNumber.values()) {
      boolean applies =
          draft.sites.stream()
              .flatMap(site -> Stream.concat(Stream.of(site), site.otherSizes.stream()))
              .anyMatch(site -> FillIns.fits(site, number));
      if (fillIns.get(number) != null && !applies) {
        boolean hard = number == SiteNumber.MAX_COPIES && limits.hardCapacities;
        draft.notes.add(
            idle(
                hard ? "--hard-capacities" : number.option(),
                number == SiteNumber.CLOSING_COST
                    ? "no existing site is without one and free to close"
                    : "every site has its own"));
      }
    }
    if (penalty != null && draft.clients.stream().allMatch(client -> client.penalty != null)) {
      draft.notes.add(idle("--penalty", "every client has its own"));
    }
    if (reassignment != null && problem.failures() == 0) {
      draft.notes.add(idle("--reassignment", "no site may fail"));
    }
    if (copies != null && !problem.hasCapacities()) {
      draft.notes.add(idle("--copies", "no site has a capacity"));
    }
    boolean inflated =
        Stream.concat(draft.scenarios.stream(), draft.periods.stream())
            .allMatch(stage -> stage.inflation != null);
    if (inflation != null && inflated && !draws) {
      draft.notes.add(
          idle(
              "--inflation",
              problem.stages().isEmpty()
                  ? "there are no scenarios or periods"
                  : "every scenario or period has its own"));
    }
  }

  private static String idle(String option, String reason) {
    return option + " has no effect, as " + reason + ".";
  }

  private void checkCapacities(Draft draft) {
    if (capacity != null
        || draft.sites.stream().anyMatch(site -> site.get(SiteNumber.CAPACITY) != null)) {
      return;
    }
    String none =
        " finds no capacities here; give one with --capacity" + draft.columnHint("capacity");
    if (softCapacities || limits.hardCapacities) {
      draft.faults.add(
          draft.source, (softCapacities ? "--soft-capacities" : "--hard-capacities") + none);
    } else if (limits.limitsCopies()) {
      draft.notes.warn(draft.source, "--max-copies" + none);
    }
  }

  private Settings overrides() {
    return new Settings()
        .set(Setting.FAILURES, failures)
        .set(Setting.COPIES, copies)
        .set(Setting.REASSIGNMENT, reassignment)
        .set(Setting.MAX_SITES, maxSites)
        .set(Setting.MAX_DISTANCE, maxDistance)
        .set(Setting.COST_PER_DISTANCE, costPerDistance);
  }

  private FillIns fillIns() {
    FillIns fillIns =
        new FillIns().set(SiteNumber.OPENING_COST, openingCost).set(SiteNumber.CAPACITY, capacity);
    fillIns.penalty = penalty;
    fillIns.inflation = inflation;
    fillIns.softCapacities = softCapacities;
    return fillIns;
  }
}
