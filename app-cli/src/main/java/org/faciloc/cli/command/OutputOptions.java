package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.export.Export;
import org.faciloc.cli.write.file.Reservations;
import org.faciloc.cli.write.outcome.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, besides the summary. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result as JSON. - is standard output.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with a map, as one page that works offline.")
  @Nullable Path report;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Write the sites and assignments as CSV and GeoJSON.")
  @Nullable Path export;

  private @Nullable Destination json;
  private @Nullable Destination page;

  /** Refuses, before any work, an output that cannot be written or would replace an input. */
  void reserve(List<Path> inputs, Terminal terminal) {
    Reservations reservations = new Reservations(inputs);
    if (export != null) {
      if (Destination.isStandardOutput(export)) {
        throw new BadInputException(
            "--export " + export, "an export is several files; name a folder");
      }
      reservations.folder("--export", export, Export.NAMES);
    }
    if (output != null) {
      json = Destination.reserve("--output", output, reservations, terminal);
    }
    if (report != null) {
      page = Destination.reserve("--report", report, reservations, terminal);
    }
  }

  /** Writes what was asked for, the JSON first as it matters most. */
  void write(Outcome outcome, Provenance input, Terminal terminal) throws IOException {
    if (export != null) {
      createFolder(export);
    }
    if (json != null) {
      json.write(outcome.json());
    }
    if (page != null) {
      page.write(outcome.report(input));
    }
    if (export != null) {
      try {
        announce(export, outcome.export(export, input), terminal);
      } catch (IOException e) {
        throw Destination.failure(export, e);
      }
    }
  }

  /** Comes first, as the other outputs may go into it. */
  private static void createFolder(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Destination.failure(folder, e);
    }
  }

  private static void announce(Path folder, List<String> names, Terminal terminal) {
    terminal.print(List.of("Wrote " + String.join(", ", names) + " in " + folder + "."));
    for (String name : Export.NAMES) {
      if (!names.contains(name) && Files.exists(folder.resolve(name))) {
        terminal.warn(
            folder.resolve(name) + " is from an earlier run, and does not show this plan.");
      }
    }
  }
}
