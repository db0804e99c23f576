package org.faciloc.cli.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.wiring.Formats;
import org.faciloc.problem.Client;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Stage;
import picocli.CommandLine;

/** A folder into which a test writes tables, and from which it reads them as the command does. */
public final class Desk {
  public static final String SITES = "id,x,y,fixed cost\nA,0,0,100\nB,10,0,200\n";
  public static final String CLIENTS = "id,x,y,demand\nc,3,4,10\nd,10,1,20\ne,0,2,30\n";

  private final Path folder;
  private Draft draft = new Draft("input");

  public Desk(Path folder) {
    this.folder = folder;
  }

  public Desk write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Desk write(String name, byte[] content) {
    try {
      Files.write(folder.resolve(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Desk withPlaces() {
    return write("sites.csv", SITES).write("clients.csv", CLIENTS);
  }

  /** Reads a command line in which @ stands for the folder; absent opening costs are 7. */
  public Problem read(String line) {
    return readOnTop(new Draft("input"), line);
  }

  public Problem readOnTop(Draft start, String line) {
    List<String> words = new ArrayList<>();
    for (String word : line.split(" ")) {
      words.add(word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
    }
    Path input = words.get(0).startsWith("--") ? null : Path.of(words.remove(0));
    draft = start;
    Formats.tables()
        .read(
            input,
            CommandLine.populateCommand(new TableOptions(), words.toArray(String[]::new)),
            draft);
    return draft.finish(new Settings(), new FillIns().set(SiteNumber.OPENING_COST, 7.0));
  }

  /** The faults of a command line that must be refused, with the folder left out. */
  public String refusal(String line) {
    try {
      read(line);
    } catch (BadInputException e) {
      return withoutFolder(e.getMessage());
    }
    throw new AssertionError("accepted, with the notes " + notes());
  }

  public Geography geography() {
    return draft.geography;
  }

  public String notes() {
    return withoutFolder(
        draft.notes.all().stream().map(Note::text).collect(Collectors.joining("\n")));
  }

  /** Only the notes of one kind. */
  public String notes(Note.Kind kind) {
    return withoutFolder(
        draft.notes.all().stream()
            .filter(note -> note.kind() == kind)
            .map(Note::text)
            .collect(Collectors.joining("\n")));
  }

  private String withoutFolder(String text) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  public static List<String> ids(List<? extends Place> places) {
    return places.stream().map(Place::id).toList();
  }

  public static List<Double> demands(Problem problem) {
    return problem.clients().stream().map(Client::demand).toList();
  }

  /** A row per site and a column per client. */
  public static double[][] distances(Problem problem) {
    double[][] rows = new double[problem.sites().size()][problem.clients().size()];
    for (int i = 0; i < rows.length; i++) {
      int site = i;
      Arrays.setAll(rows[i], client -> problem.distances().between(site, client));
    }
    return rows;
  }

  /** Each stage as "id {client=demand}", without the demands of 0. */
  public static List<String> stages(Problem problem) {
    List<String> stages = new ArrayList<>();
    for (Stage stage : problem.stages()) {
      Map<String, String> demand = new TreeMap<>();
      stage.demand().forEach((id, value) -> demand.put(id, Faults.number(value)));
      demand.values().removeIf("0"::equals);
      stages.add(stage.id() + " " + demand);
    }
    return stages;
  }
}
