package org.faciloc.cli.command;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.read.benchmark.BenchmarkText;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.json.InstanceReader;
import org.faciloc.cli.read.json.PlanReader;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.jspecify.annotations.Nullable;

/** Opens the files that are not tables, and tells their formats apart by what they hold. */
final class InputFiles {
  private static final int HEAD_CHARS = 4096;

  private final Terminal terminal;
  private final @Nullable Charset codePage;

  InputFiles(Terminal terminal, @Nullable Charset codePage) {
    this.terminal = terminal;
    this.codePage = codePage;
  }

  static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  static String name(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  /** Reads JSON or benchmark text into the draft; false if the file is neither. */
  boolean readInstance(Path path, boolean softCapacities, Draft draft) {
    String name = name(path);
    try {
      // A workbook under another name is for the table readers.
      if (!isStandardInput(path) && GridFiles.isWorkbook(path)) {
        return false;
      }
      TextFile text = open(path);
      String head = head(text);
      if (head.isEmpty()) {
        throw new BadInputException(name, "the file is empty");
      }
      if (isInstanceJson(name, head)) {
        InstanceReader.read(certain(text, name), name, draft);
      } else if (BenchmarkText.recognises(head)) {
        BenchmarkText.read(text, name, softCapacities, draft);
      } else if (isStandardInput(path) || !Files.isRegularFile(path)) {
        throw new BadInputException(
            name, "this is neither a JSON instance nor benchmark text; a table must be in a file");
      } else {
        return false;
      }
      return true;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  FirstStage readFirstStage(Path path, Problem problem) {
    List<String> sites = problem.sites().stream().map(Site::id).toList();
    try {
      return PlanReader.read(certain(open(path), name(path)), name(path), sites);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static boolean isInstanceJson(String name, String head) {
    boolean geoJson = head.contains("\"FeatureCollection\"") || head.contains("\"geometry\"");
    return (head.startsWith("{") || name.endsWith(".json"))
        && !(geoJson && head.contains("\"features\""));
  }

  private TextFile open(Path path) throws IOException {
    if (isStandardInput(path)) {
      byte[] content = terminal.in().readNBytes((int) Limit.FILE_BYTES.most() + 1);
      Limit.FILE_BYTES.check(content.length, name(path));
      return TextFile.of(content, codePage);
    }
    Limit.FILE_BYTES.check(Files.size(path), path);
    return TextFile.of(path, codePage);
  }

  private TextFile certain(TextFile text, String name) throws IOException {
    text.requireCertain().note().ifPresent(note -> terminal.note(name + ": " + note + "."));
    return text;
  }

  /** The first characters after any white space. */
  private static String head(TextFile text) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] buffer = new char[HEAD_CHARS];
    try (Reader reader = text.reader()) {
      for (int count = 0; count >= 0 && head.length() < HEAD_CHARS; count = reader.read(buffer)) {
        String piece = new String(buffer, 0, count);
        head.append(head.isEmpty() ? piece.stripLeading() : piece);
      }
    }
    return head.toString();
  }

  private static BadInputException unreadable(Path path, IOException e) {
    return isStandardInput(path)
        ? new BadInputException(name(path), FileFaults.reason(e))
        : FileFaults.unreadable(path, e);
  }
}
