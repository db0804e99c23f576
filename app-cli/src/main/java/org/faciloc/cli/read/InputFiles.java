package org.faciloc.cli.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.json.PlanReader;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Opens the files that are not tables, and tells their formats apart by what they hold. */
final class InputFiles {
  private static final int HEAD_CHARS = 4096;

  private final Set<InstanceFormat> formats;
  private final Terminal terminal;
  private final @Nullable Charset codePage;

  /** Opens files in these formats, and in this code page if they are not Unicode. */
  InputFiles(Set<InstanceFormat> formats, Terminal terminal, @Nullable Charset codePage) {
    this.formats = formats;
    this.terminal = terminal;
    this.codePage = codePage;
  }

  /** Whether the path is "-". */
  static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** What to call the path in messages. */
  static String name(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  /** Reads a whole instance into the draft; false if no format recognises the file. */
  boolean readInstance(Path path, boolean softCapacities, Draft draft) {
    String name = name(path);
    try {
      TextFile text = open(path);
      String head = head(text);
      if (head.isEmpty()) {
        throw new BadInputException(name, "the file is empty");
      }
      InstanceFormat.Source source = new InstanceFormat.Source(name, head, text, softCapacities);
      for (InstanceFormat format : formats) {
        if (format.recognises(source)) {
          format.read(source, draft);
          return true;
        }
      }
      if (isStandardInput(path) || !Files.isRegularFile(path)) {
        throw new BadInputException(
            name, "this is neither a JSON instance nor benchmark text; a table must be in a file");
      }
      return false;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Reads what a plan file decides up front. */
  FirstStage readFirstStage(Path path, Problem problem) {

    try {
      TextFile text = open(path).requireCertain();
      text.note().ifPresent(note -> terminal.note(name(path) + ": " + note + "."));
      return PlanReader.read(text, name(path), problem);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private TextFile open(Path path) throws IOException {
    if (isStandardInput(path)) {
      return TextFile.of(terminal.in(), codePage);
    }
    Limit.FILE_BYTES.check(Files.size(path), path);
    return TextFile.of(path, codePage);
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
